/** For modules in which particles feel each other. It is an entry of its own, so that other pages don't load the grid. */
export { overNeighbours, sumOverNeighbours, type Pair, type Reach } from './modules/neighbours/neighbours.ts';
