// Step 5,000 and 50,000 particles of a fluid, on the CPU.
import { FLUID } from '../page/fluid.js';
import { againstParty } from '../page/neighbours.js';

export default () => againstParty(FLUID, 'cpu', 30);
