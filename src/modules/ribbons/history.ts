import { mix } from '../../kernel/functions.ts';
import { type Bool, type Float, type Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Context } from '../base/module.ts';
import type { Particle } from '../base/particle.ts';

/** The equal spans of time in a ribbon's duration. */
const SPANS = 16;
/** The newest sample may be later than the frame shown, and the oldest must still be as old as the duration. */
export const SAMPLES = SPANS + 2;

/** A particle that starts a step further than this from where it ended the last, in px, has jumped. */
const JUMP = 1;

export interface PastPosition {
  readonly at: Vec2;
  readonly z: Float;
}

export interface Sample extends PastPosition {
  /** Seconds before the frame shown. */
  readonly age: Float;
  /** Whether the particle travelled from here to the next newer sample, and didn't jump. */
  readonly joined: Bool;
}

export const between = (a: PastPosition, b: PastPosition, t: Float): PastPosition => ({
  at: a.at.mix(b.at, t),
  z: mix(a.z, b.z, t),
});

export const either = (condition: Bool, a: PastPosition, b: PastPosition): PastPosition => ({
  at: a.at.where(condition, b.at),
  z: condition.select(a.z, b.z),
});

/**
 * Where a particle has been drawn, newest first, at equal intervals of its own time. It is kept in columns, which move with
 * the particle when the dead are swept, and which are 0 until it is first recorded.
 */
export class History {
  readonly #p: Particle;
  readonly #dt: Float;
  readonly #interval: Float;
  readonly #column: (name: string) => string;

  constructor(p: Particle, duration: Float, { dt, machinery }: Context) {
    this.#p = p;
    this.#dt = dt;
    // A step takes one sample at most.
    this.#interval = duration.div(SPANS).max(dt);
    this.#column = machinery.column;
  }

  /** Notes the step that has just been taken. */
  record(): void {
    const [p, dt] = [this.#p, this.#dt];
    const reached = p.lastPosition.where(p.pinned, p.position);
    const from = { at: p.drawnAt(p.lastPosition, dt), z: p.get('lastZ') };
    const to = { at: p.drawnAt(reached), z: p.z };
    const started = this.#get('span').gt(0);
    // A behaviour may move what is drawn abruptly, as at a bounce, so jumps are told by where the particle really is.
    const ended = this.#place('end');
    const left = { at: p.drawnAt(ended.at, dt), z: ended.z };
    const old = Array.from({ length: SAMPLES }, (_, k) => either(started, this.#place(k), from));

    // The two newest samples become the ends of a jump, so that the ribbon runs up to both.
    const jumped = started.and(p.lastPosition.sub(ended.at).length().gt(JUMP));
    old[0] = either(jumped, from, old[0]);
    old[1] = either(jumped.and(this.#gaps.has(1).not()), left, old[1]);
    const gaps = this.#gaps.or(jumped.selectInt(1, 0));

    const waited = this.#get('since').add(dt);
    const due = started.and(waited.ge(this.#interval));
    const since = due.select(waited.sub(this.#interval).min(dt), waited);
    const sample = between(to, from, since.div(dt.max(1e-9)).min(1));
    old.forEach((place, k) => this.#put(k, either(due, k ? old[k - 1] : sample, place)));
    this.#put('end', { at: reached, z: p.z });
    p.setBits(this.#column('gaps'), due.selectInt(gaps.shl(1), gaps));
    p.set(this.#column('since'), since);
    p.set(this.#column('span'), this.#get('span').add(dt));
    p.set(this.#column('age'), p.age);
  }

  /** The seconds that it covers, up to the frame shown. */
  get span(): Float {
    return this.#get('span').sub(this.#lead);
  }

  get samples(): Sample[] {
    const newest = this.#get('since').sub(this.#lead);
    return Array.from({ length: SAMPLES }, (_, k) => ({
      ...this.#place(k),
      age: newest.add(this.#interval.mul(k)),
      joined: this.#gaps
        .shl(1)
        .has(1 << k)
        .not(),
    }));
  }

  /** Bit k is set where there is a jump between samples k and k + 1. */
  get #gaps(): Int {
    return this.#p.getBits(this.#column('gaps'));
  }

  /** How far the frame shown is behind the last step. */
  get #lead(): Float {
    return this.#get('age').sub(this.#p.age).clamp(0, this.#dt);
  }

  #get(name: string): Float {
    return this.#p.get(this.#column(name));
  }

  #place(key: number | string): PastPosition {
    const { z, deep } = this.#p;
    return { at: vec2(this.#get(`x ${key}`), this.#get(`y ${key}`)), z: deep ? this.#get(`z ${key}`) : z };
  }

  #put(key: number | string, { at, z }: PastPosition): void {
    const axes = this.#p.deep ? { ...at, z } : at;
    for (const [axis, value] of Object.entries(axes)) this.#p.set(this.#column(`${axis} ${key}`), value);
  }
}
