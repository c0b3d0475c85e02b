/** The table of counters that a runtime keeps beside its particles. */
export const CONTROL = 'control';

/** Slots in use, by the living and by the dead that haven't been swept away. Slots are in the order of ids. */
export const USED = 0;
export const ALIVE = 1;
export const NEXT_ID = 2;
/** The first slot and the first id of the particles admitted last. */
export const FIRST_SLOT = 3;
export const FIRST_ID = 4;
/** The first slot admitted since room was last reserved. */
export const FIRST_NEWBORN = 5;
/** Births that were refused for want of capacity. It stops at MAX_OVERFLOW. */
export const OVERFLOW = 6;
export const MAX_OVERFLOW = 2 ** 30;

/** Slot 0 stands for none. */
export const GROUP_SLOTS = 256;
/** The living of each emitter, by its slot. */
export const BY_EMITTER = 8;
/** The living of each `emit()` call, by its slot. */
export const BY_BATCH = BY_EMITTER + GROUP_SLOTS;

export const CONTROL_WORDS = BY_BATCH + GROUP_SLOTS;
