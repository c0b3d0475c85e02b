import { register } from '../base/register.ts';
import { ParticleEmitter } from '../particle-emitter.ts';

register(ParticleEmitter);

export { ParticleEmitter };
