/** The host data in which a part is told of the pointers that count: x and y, then the high and low halves of the id that it holds, or -1. */
export const POINTERS = 'pointers';
export const POINTER_WORDS = 4;
