// Step 5,000 and 50,000 particles that collide, on the CPU.
import { COLLISIONS } from '../page/crowds.js';
import { againstParty } from '../page/neighbours.js';

export default () => againstParty(COLLISIONS, 'cpu', 10);
