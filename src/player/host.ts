// What a player asks of its host, and what the host and the controllers see of the player.
import type { Matrix } from '../kernel/matrix.ts';
import type { Camera } from '../paint/camera.ts';
import type { Point } from '../program/space.ts';
import type { Particles } from '../simulation/editing/particles.ts';
import type { Simulation } from '../simulation/simulation.ts';

/** A pointer in the world. */
export interface WorldPointer extends Point {
  readonly id: number | string;
  readonly pressed: boolean;
  /** Whether it is a finger that scrolls the page, or may be about to. */
  readonly scrolls?: boolean;
}

/** `down` as a press begins, and `sure` once it is known not to be the start of a scroll. */
export type PressKind = 'down' | 'sure';

/** Hosts number their presses from this, so that a controller can tell which came after it. */
export const presses = { count: 0 };

/** The mouse, pens and fingers. */
export interface PointerInput {
  /** Those that are over the system, the oldest first. */
  readonly pointers: readonly WorldPointer[];
  /** Where a pointer is, if it is pressed: also outside the system. */
  pressedPointer(id: WorldPointer['id']): Point | undefined;
  /** The presses on the system with a number above `count`. One can be over before a frame has seen its pointer. */
  pressesAfter(count: number, kind: PressKind): WorldPointer[];
}

/** Where something that is followed is in the world, and how many degrees it is turned. */
export interface WorldPlace extends Point {
  readonly turn?: number;
}

export interface PlayerHost {
  readonly input?: PointerInput;
  /** Whether it stands still for a user who prefers reduced motion. */
  readonly reducedMotion: boolean;
  /** Asks for a frame. */
  wake(): void;
}

export interface PlayerState<Host extends PlayerHost = PlayerHost> {
  readonly host: Host;
  readonly simulation: Simulation;
  readonly particles: Particles;
  readonly camera: Camera;
  /** From the world to the system's box. */
  readonly view: Matrix;
  /** Changes the camera, after the settings have set it. */
  steer?: (camera: Camera) => void;
  /** Moves the camera to where the settings have it. */
  aim(): void;
}
