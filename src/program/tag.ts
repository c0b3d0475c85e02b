/** The bits of the `tag` column. The lowest byte is the slot of the particle's emitter, 0 for none. */
export const EMITTER_MASK = 0xff;
/** The next byte is the slot of the `emit()` call that made it, 0 for none. */
export const BATCH_SHIFT = 8;
export const DEAD = 1 << 16;
export const PINNED = 1 << 17;

/** What has happened to it since sub-emitters last looked. Only a system that has any sets these. */
export const [BORN, DIED, HIT] = [1 << 18, 1 << 19, 1 << 20];
export const EVENTS = BORN | DIED | HIT;

/** Values that a particle takes from its emitter, and stores only once a script or a module gives it its own. */
const TRAITS = ['size', 'mass', 'color', 'opacity', 'rotation', 'spin', 'texture'] as const;
export type Trait = (typeof TRAITS)[number];

export const isTrait = (name: string): name is Trait => TRAITS.includes(name as Trait);

/** The bit which says that a particle has its own value of a trait. */
export const ownBit = (trait: Trait): number => 1 << (24 + TRAITS.indexOf(trait));

/** An infinite lifetime. WGSL has no infinity. */
export const FOREVER = 2 ** 120;
