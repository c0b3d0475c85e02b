import { register } from '../base/register.ts';
import { ParticleSystem } from '../particle-system.ts';

register(ParticleSystem);

export { ParticleSystem };
