import { register } from '../base/register.ts';
import { ParticleLayer } from '../particle-layer.ts';

register(ParticleLayer);

export { ParticleLayer };
