export const UNIFORMS = 'uniforms';
/** Samples of curves, which kernels index by particle. */
export const LOOKUPS = 'lookups';

/** The uniforms that every program has, by slot. */
export const TIME = 0;
export const STEP = 1;
export const WIDTH = 2;
export const HEIGHT = 3;
export const SEED = 4;
export const POINTER_X = 5;
export const POINTER_Y = 6;
/** Seconds by which the simulation is ahead of the frame being drawn. */
export const LEAD = 7;
/** Seconds since the last frame. */
export const FRAME = 8;
/** An emitter's way through its duration, and the whole seconds that it has run. */
export const PROGRESS = 9;
export const SECOND = 10;
/** For a run of births: their tag, the age of the first at the end of the step, and the time that they span. */
export const BIRTH_TAG = 11;
export const BIRTH_AGE = 12;
export const BIRTH_SPAN = 13;
/** 1 where births are placed by the emitter's x and y, and 0 where by the shift alone. */
export const BIRTH_PLACED = 14;
export const BIRTH_SHIFT_X = 15;
export const BIRTH_SHIFT_Y = 16;
/** The emitter's own velocity. */
export const BIRTH_VX = 17;
export const BIRTH_VY = 18;
/** An integer: 1 in the first step of an advance. */
export const FIRST_STEP = 19;
/** Integers: the passes over the constraints; what a pass gives its kernel; and the room for a layer's marks. */
export const ITERATIONS = 20;
export const ARGUMENT = 21;
export const MOST_MARKS = 22;
/** The viewer's distance from the page. */
export const PERSPECTIVE = 23;
/** How the scene is turned, in degrees. */
export const PITCH = 24;
export const YAW = 25;
/** Integers: the copy of a fired effect that births belong to, and the words in a row of the table of copies. */
export const BIRTH_COPY = 26;
export const COPY_WORDS = 27;
export const FIXED_SLOTS = 28;
