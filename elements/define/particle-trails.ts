import { register } from '../base/register.ts';
import { ParticleTrails } from '../particle-trails.ts';

register(ParticleTrails);

export { ParticleTrails };
