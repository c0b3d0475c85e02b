import { register } from '../base/register.ts';
import { ParticleBehavior } from '../particle-behavior.ts';

register(ParticleBehavior);

export { ParticleBehavior };
