import { clamp } from '../numbers.ts';
import type { Stops } from '../stops.ts';
import { curve, hex, num, range, type Values } from '../write.ts';
import { Formula, typical } from './formula.ts';
import { multiplied } from './stops.ts';
import { add, scaled, type Point3, type Vector } from './vector.ts';

/** A formula, or stops over a life whose rows are the two ends of a range. */
export type Track = Formula | Stops;

export interface View {
  /** The point of the world that is in the middle of the box. */
  readonly center: Point3;
  /** The px in a world unit there. */
  readonly scale: number;
  /** Multiplies sizes, where particles would be too small to see. */
  readonly enlargement: number;
  /** The system's attributes of these names. */
  readonly pitch: number;
  readonly perspective: number;
}

/** Our expressions have 1,000 characters at most. This leaves room for what is put round one. */
const LONGEST = 860;

export const fits = (amount: Formula): boolean => `${amount}`.length <= LONGEST;

/** Writes the values of one emitter, in px. */
export class Pen {
  /** Whether a formula was too long to write. */
  simplified = false;
  readonly scale: number;
  /** The px in a unit of a particle's size. */
  readonly sizeScale: number;
  readonly #view: View;
  readonly #uses = new Map<string, number>();
  readonly #draft?: Pen;

  /** `draft` has written the same values. A random number that it met just once needs no name. */
  constructor(view: View, draft?: Pen) {
    this.#view = view;
    this.#draft = draft;
    this.scale = view.scale;
    this.sizeScale = view.scale * view.enlargement;
  }

  /** As a part of an expression. */
  inner(amount: Formula): string {
    if (!fits(amount)) this.simplified = true;
    const text = fits(amount) ? `${amount}` : num(typical(amount));
    for (const [name] of text.matchAll(/\$\w+/g)) this.#uses.set(name, (this.#uses.get(name) ?? 0) + 1);
    return text;
  }

  plain(amount: Formula): string {
    const [text, ends] = [this.inner(amount), this.#ends(amount)];
    return ends ? range(...ends) : amount.terms.size ? `= ${text}` : text;
  }

  length(amount: Formula): string {
    return this.plain(amount.times(this.scale));
  }

  /** In px from the middle of the box, with y down. */
  fromMiddle(point: Vector): Vector {
    const back = this.#view.center.map((part) => -part);
    return scaled(add(point, back), [this.scale, -this.scale, this.scale]);
  }

  place(point: Vector): Values {
    const [x, y, z] = this.fromMiddle(point);
    const centred = (amount: Formula): string | undefined => {
      const [text, ends] = [this.inner(amount), this.#ends(amount)];
      if (amount.isZero) return undefined;
      return `= 50% + ${ends ? `random(${ends.map(num).join(', ')})` : text}`.replace('+ -', '- ');
    };
    return { x: centred(x), y: centred(y), z: z.isZero ? undefined : this.plain(z) };
  }

  /** Nothing, where it is the attribute's default. The ranges of a curve draw one number, of this name. */
  track(track: Track | undefined, name: string, usual?: number, by = 1): string | undefined {
    if (!track) return undefined;
    const text =
      track instanceof Formula
        ? this.plain(track.times(by))
        : this.#stops(multiplied(track, by), name, (row) => row.map((end) => num(clamp(end, -1e9, 1e9))));
    return text === `${usual}` ? undefined : text;
  }

  color(stops: Stops): string {
    return this.#stops(stops, 'tint', ([r, g, b, ...other]) => [hex(r, g, b), hex(other[0], other[1], other[2])]);
  }

  #stops(stops: Stops, name: string, ends: (row: readonly number[]) => string[]): string {
    const text = curve(stops.map(([time, row]) => [time, [...new Set(ends(row))].join('..')]));
    const ranges = text.split('..').length - 1;
    if (ranges) this.#uses.set(`$${name}`, (this.#uses.get(`$${name}`) ?? 0) + ranges);
    return ranges && !this.#isLone(`$${name}`) ? `${text} $${name}` : text;
  }

  #isLone(name: string): boolean {
    return !!this.#draft && this.#draft.#uses.get(name) === 1;
  }

  /** Those of a formula that is a plain range. */
  #ends({ constant, terms }: Formula): [number, number] | undefined {
    const [first] = terms;
    if (terms.size !== 1 || !this.#isLone(first[0])) return undefined;
    const other = constant + first[1].factor;
    return [Math.min(constant, other), Math.max(constant, other)];
  }
}
