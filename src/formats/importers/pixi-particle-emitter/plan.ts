import type { Point, Span } from '../numbers.ts';
import type { Art, Picture } from '../sprites/art.ts';
import type { Area } from '../sprites/place.ts';
import type { Track } from '../sprites/track.ts';
import type { Written } from '../write.ts';

export interface Movement {
  readonly speed?: Track;
  readonly acceleration?: Point;
  readonly maxSpeed?: number;
  /** Whether particles turn the way that they fly. */
  readonly faces?: boolean;
  readonly path?: Written;
}

export interface Turning {
  /** In degrees. It also aims the particle. */
  readonly start: Span;
  readonly spin?: Span;
  readonly acceleration?: number;
}

export interface Spawn extends Area {
  /** Whether a particle's place on a ring is added to its direction. */
  readonly aims?: boolean;
  /** Whether particles set off every way, as from a ring of no size. */
  readonly scatters?: boolean;
  /** Spreads each wave in a fan. */
  readonly fan?: { readonly start: number; readonly spacing: number; readonly distance: number };
}

/** What the flat format and the behaviours format both come to. */
export interface Plan {
  alpha?: Track;
  scale?: Track;
  color?: Track;
  movement?: Movement;
  turning?: Turning;
  /** The rotation that particles are drawn with, in place of their direction. */
  upright?: number;
  spawn?: Spawn;
  blend?: string;
  art?: Art;
  /** Pictures that particles take in turn. */
  ordered?: readonly Picture[];
}
