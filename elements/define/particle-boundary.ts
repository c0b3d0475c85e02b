import { register } from '../base/register.ts';
import { ParticleBoundary } from '../particle-boundary.ts';

register(ParticleBoundary);

export { ParticleBoundary };
