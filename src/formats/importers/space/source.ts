import type { Config } from '../config.ts';
import type { FoundImage } from '../importer.ts';
import type { Stops } from '../stops.ts';
import type { Values } from '../write.ts';
import type { Force } from './forces.ts';
import type { Formula } from './formula.ts';
import type { Track } from './pen.ts';
import type { Vector } from './vector.ts';

/** Where particles are born, and how they set off. */
export interface Birth {
  readonly offset: Vector;
  readonly velocity: Vector;
  /** The same in short, where they fly straight out of a whole sphere. */
  readonly ball?: { readonly radius: Formula; readonly speed: Formula };
}

/** A stream, or a burst that may repeat. Times are in seconds. */
export interface Emission {
  readonly delay: number;
  readonly duration: number;
  readonly rate?: Formula;
  readonly burst?: Formula;
  readonly interval?: number;
}

/** What starts a source from each particle of another. */
export interface Trigger {
  readonly on: 'birth' | 'life' | 'death';
  readonly inheritVelocity?: number;
  /** The most that run at once. */
  readonly instances?: number;
  readonly oneOf?: string;
  readonly chance?: number;
}

export interface Look {
  /** Rows are the red, green and blue of one end of a range, and then of the other. */
  readonly color: Stops;
  readonly opacity: Track;
  /** Clockwise, in degrees. */
  readonly rotation: Track;
  readonly spin: Track;
  readonly scaleX?: Track;
  readonly scaleY?: Track;
  readonly texture?: string;
  /** Behaviours and layers that have no length in them, as their tags and attributes. */
  readonly parts: readonly (readonly [string, Values])[];
  /** The curves run from head to tail. */
  readonly ribbon?: { readonly width: Stops; readonly color?: Stops; readonly rest: Values };
}

/** A particle system of a 3D library, in world units and real seconds. */
export interface Source {
  readonly config: Config;
  /** For a sub-emitter, from its parent particle. */
  readonly origin: Vector;
  readonly birth: Birth;
  readonly emissions: readonly Emission[];
  readonly limit: number;
  readonly lifetime: Formula;
  readonly size: Track;
  readonly forces: readonly Force[];
  readonly look: Look;
  readonly children: readonly (readonly [Trigger, Source])[];
}

/** Both libraries stretch an image or its cell to a square. These are the scales that do so here. */
export function squaring({ width = 1, height = 1 }: Partial<FoundImage>, columns = 1, rows = 1): [number, number] {
  const aspect = width / columns / (height / rows);
  return [Math.max(1, 1 / aspect), Math.max(1, aspect)];
}
