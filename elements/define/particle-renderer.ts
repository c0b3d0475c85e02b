import { register } from '../base/register.ts';
import { ParticleRenderer } from '../particle-renderer.ts';

register(ParticleRenderer);

export { ParticleRenderer };
