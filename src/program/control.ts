/** The table of counters that a runtime keeps beside its particles. */
export const CONTROL = 'control';

/** Slots in use, by the living and by the dead that haven't been swept away. Slots are in the order of ids. */
export const USED = 0;
export const NEXT_ID = 1;
/** The first slot and the first id of the particles admitted last. */
export const FIRST_SLOT = 2;
export const FIRST_ID = 3;
/** The first slot admitted since room was last reserved. */
export const FIRST_NEWBORN = 4;
/** Births that were refused for want of capacity. It stops at MAX_OVERFLOW. */
export const OVERFLOW = 5;
export const MAX_OVERFLOW = 2 ** 30;

/** The living. Kernels add to this counter and those after it, and only read those before it. */
export const ALIVE = 7;

/** Slot 0 stands for none. */
export const GROUP_SLOTS = 256;
/** The living of each emitter, by its slot. */
export const BY_EMITTER = 8;
/** The living of each `emit()` call, by its slot. */
export const BY_BATCH = BY_EMITTER + GROUP_SLOTS;

/** Not 0 once a particle has had more neighbours than it may look at. */
export const CROWDED = BY_BATCH + GROUP_SLOTS;
/** The marks that the last layer to make any asked for. */
export const MARKS = CROWDED + 1;

export const CONTROL_WORDS = MARKS + 1;
