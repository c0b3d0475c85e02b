// Step 5,000 and 50,000 particles that flock, on the CPU.
import { FLOCK } from '../page/crowds.js';
import { againstParty } from '../page/neighbours.js';

export default () => againstParty(FLOCK, 'cpu', 30);
