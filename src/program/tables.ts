// The tables that kernels, runtimes and painters all know by name.

/** What a layer's kernels write for a painter. */
export const RECORDS = 'records';
/** The size and the place in the atlas of each shape and image. */
export const LOOKS = 'looks';

/** Work tables that sorting uses. The grid begins with these words, and then has the first rank in each cell. */
export const [UNSORTED, SORTED, RANKS, GRID] = ['#unsorted', '#sorted', '#ranks', '#grid'];
export const [GRID_ROW, GRID_CELLS, GRID_REACH, GRID_SLICES, GRID_STARTS] = [0, 1, 2, 3, 4];

/** The words that a particle leaves for the particles that it emits. */
export const PARENT_WORDS = 12;
/** The most that one particle emits in one event or step. */
export const MAX_OFFSPRING = 10_000;

/** A row for each live copy of a fired effect. The column COPY holds a particle's row, 0 for none. */
export const COPIES = 'copies';
export const COPY = '#copy';
/** A row begins with the place that the copy follows (x, y, 1 while it is there, its turn), its target, and 1 once it is removed. */
export const [COPY_ANCHOR, COPY_TARGET, COPY_REMOVED, COPY_HEAD] = [0, 4, 7, 8];
/** A work table: the living particles of each copy. */
export const LIVING = '#living';
export const MAX_COPIES = 4096;
