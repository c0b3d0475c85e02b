import type { Colors } from '../../modules/base/part.ts';
import { DEAD, FOREVER, PINNED } from '../../program/tag.ts';
import { ABSENT } from '../../trace/rows.ts';
import { didYouMean } from '../../values/suggest.ts';
import { describe } from '../../values/value-error.ts';
import type { ParticleState } from './particle-state.ts';

export type ParticleInput = Readonly<Partial<ParticleState>>;

/** What a script wants of one particle, checked: the bits of some columns, and bits of its tag to set and to clear. */
export interface Row {
  id?: number;
  set: number;
  clear: number;
  readonly fields: Map<string, number>;
}

export const MAX_ID = 2 ** 31 - 2;

const NUMBERS = ['x', 'y', 'vx', 'vy', 'age', 'lifetime', 'size', 'mass', 'opacity', 'rotation', 'spin'];
/** What every particle has. */
export const FIELDS = [...NUMBERS, 'id', 'color', 'pinned', 'emitter'];
const NOT_NEGATIVE = ['age', 'lifetime', 'size', 'mass', 'opacity'];

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

export const tagRow = (set: number, clear = 0): Row => ({ set, clear, fields: new Map() });
export const removal = (): Row => tagRow(DEAD);

export function checkId(id: unknown, where: string): number {
  if (Number.isInteger(id) && (id as number) >= 0 && (id as number) <= MAX_ID) return id as number;
  throw new TypeError(`${where}: the id ${describe(id)} is not a whole number from 0 to ${MAX_ID}.`);
}

export interface RowRules {
  readonly colors: Colors;
  readonly columns: readonly string[];
  readonly emitterSlots: readonly number[];
}

/** Throws for the first field that is bad. `where` begins the message. */
export function toRow(input: ParticleInput, where: string, { colors, columns, emitterSlots }: RowRules): Row {
  if (typeof input !== 'object' || !input) throw new TypeError(`${where}: expected an object such as { x: 0, y: 0 }.`);
  const row = tagRow(0);
  for (const name in input) {
    const value = input[name];
    if (value === undefined) continue;
    const refuse = (expected: string): never => {
      throw new TypeError(`${where}: ${name} is ${describe(value)}; expected ${expected}.`);
    };
    if (name === 'id') row.id = checkId(value, where);
    else if (name === 'pinned') {
      if (typeof value !== 'boolean') refuse('true or false');
      row[value ? 'set' : 'clear'] |= PINNED;
    } else if (name === 'emitter')
      row.set |=
        value === -1
          ? 0
          : (typeof value === 'number' && emitterSlots[value]) ||
            refuse("the index of one of the system's emitters, or -1");
    else if (name === 'color') {
      if (typeof value !== 'string' || !colors.isColor(value)) refuse('a CSS colour');
      const packed = colors
        .resolve(value as string)
        .reduce((bits, channel, i) => bits | (Math.round(channel * 255) << (i * 8)), 0);
      row.fields.set(name, packed === ABSENT ? packed - 1 : packed);
    } else if (NUMBERS.includes(name) || columns.includes(name)) {
      const isEndless = value === null || (typeof value === 'number' && value > FOREVER);
      const number = name === 'lifetime' && isEndless ? FOREVER : value;
      if (typeof number !== 'number' || !(Math.abs(number) <= FOREVER)) refuse('a finite number');
      if (NOT_NEGATIVE.includes(name) && (number as number) < 0) refuse('0 or more');
      asFloat[0] = number as number;
      row.fields.set(name, asBits[0]);
    } else
      throw new TypeError(
        `${where}: a particle has no "${name}".${didYouMean(name, [...NUMBERS, ...columns, 'color', 'pinned'])}`,
      );
  }
  return row;
}
