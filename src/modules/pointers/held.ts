/** What `grab` tells joints: whether it holds a particle, the velocity of its move in this step, and the seconds of that move still to come. */
export const heldColumns = { held: () => 0, heldLagX: () => 0, heldLagY: () => 0, heldFor: () => 0 };
