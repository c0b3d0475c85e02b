import { register } from '../base/register.ts';
import { ForceField } from '../force-field.ts';

register(ForceField);

export { ForceField };
