import type { Colors } from '../../modules/base/part.ts';
import { ALIVE, BY_EMITTER, FIRST_ID, NEXT_ID } from '../../program/control.ts';
import type { Point } from '../../program/space.ts';
import { EMITTER_MASK, PINNED } from '../../program/tag.ts';
import type { Circle } from '../../runtime/runtime.ts';
import type { Simulation } from '../simulation.ts';
import { allowFor, editRows, insertRows } from './apply-rows.ts';
import { describer, type ParticleState } from './particle-state.ts';
import { checkId, removal, tagRow, toRow, type ParticleInput, type Row, type RowRules } from './rows.ts';

export interface RadiusOptions {
  readonly maxResults?: number;
}

export interface RadiusResult {
  readonly particles: ParticleState[];
  /** Whether more than `maxResults` matched. */
  readonly truncated: boolean;
}

/** A script's access to the particles of a simulation. Edits are gathered, and applied together before its next use. */
export class Particles {
  readonly #simulation: Simulation;
  readonly #colors: Colors;
  readonly #edits = new Map<number, Row>();

  constructor(simulation: Simulation, colors: Colors) {
    this.#simulation = simulation;
    this.#colors = colors;
  }

  async get(): Promise<ParticleState[]> {
    return (await this.#read()).particles;
  }

  /** Those whose centres are in a circle, the oldest first. Only they are read back from a GPU. */
  async getInRadius(
    center: Point,
    radius: number,
    { maxResults = Infinity }: RadiusOptions = {},
  ): Promise<RadiusResult> {
    if (!Number.isFinite(center?.x) || !Number.isFinite(center?.y))
      throw new TypeError('getParticlesInRadius: expected a centre such as { x: 0, y: 0 }.');
    for (const [name, value] of Object.entries({ radius, maxResults })) {
      if (typeof value !== 'number' || !(value >= 0))
        throw new RangeError(`getParticlesInRadius: ${name} is ${String(value)}; expected 0 or more.`);
    }
    return this.#read({ x: center.x, y: center.y, radius: Math.min(radius, 1e18), most: Math.floor(maxResults) });
  }

  /** Nothing changes unless the whole list is good. */
  set(list: Iterable<ParticleInput>): void {
    if (typeof list?.[Symbol.iterator] !== 'function' || typeof list === 'string')
      throw new TypeError('setParticles: expected a list of particles.');
    const rules = this.#rules();
    const inputs = [...list];
    const { capacity } = this.#simulation.runtime;
    if (inputs.length > capacity)
      throw new RangeError(`setParticles: ${inputs.length} particles are more than the capacity, ${capacity}.`);
    const rows = inputs.map((input, i) => toRow(input, `setParticles: particle ${i}`, rules));
    let nextId = rows.reduce((next, row) => Math.max(next, (row.id ?? -1) + 1), 0);
    for (const row of rows) row.id ??= nextId++;
    rows.sort((a, b) => a.id! - b.id!);
    const twin = rows.find((row, i) => i > 0 && row.id === rows[i - 1].id);
    if (twin) throw new TypeError(`setParticles: two particles have the id ${twin.id}.`);
    this.#simulation.runtime.clear(nextId - rows.length);
    for (const part of this.#simulation.parts) part.onClear?.();
    this.#insert(rows);
  }

  /** Resolves to its id, or to -1 where the system is full. */
  async add(input: ParticleInput): Promise<number> {
    const row = toRow(input, 'addParticle', this.#rules());
    row.id = undefined;
    this.#insert([row]);
    const control = await this.#simulation.runtime.settle();
    return control[NEXT_ID] === control[FIRST_ID] ? -1 : control[FIRST_ID];
  }

  update(id: number, changes: ParticleInput): void {
    const row = toRow(changes, 'updateParticle', this.#rules(false));
    row.set &= ~EMITTER_MASK;
    this.#edit(checkId(id, 'updateParticle'), row);
  }

  remove(ids: number | Iterable<number>): void {
    for (const id of checkIds(ids, 'removeParticle')) this.#edit(id, removal());
  }

  pin(ids: number | Iterable<number>): void {
    for (const id of checkIds(ids, 'pinParticles')) this.#edit(id, tagRow(PINNED));
  }

  unpinAll(): void {
    this.#simulation.sync();
    editRows(this.#simulation, [tagRow(0, PINNED)]);
  }

  unpin(ids: number | Iterable<number>): void {
    for (const id of checkIds(ids, 'unpinParticles')) this.#edit(id, tagRow(0, PINNED));
  }

  async #read(within?: Circle): Promise<RadiusResult> {
    const simulation = this.#simulation;
    const describe = describer(simulation);
    const snapshot = await simulation.runtime.read(within);
    return { particles: describe(snapshot), truncated: !!snapshot.truncated };
  }

  #rules(sync = true): RowRules {
    const simulation = this.#simulation;
    if (sync || !this.#edits.size) simulation.sync();
    return {
      colors: this.#colors,
      columns: simulation.binding.trace.extraFields,
      emitterSlots: simulation.emitterSlots,
    };
  }

  #insert(rows: Row[]): void {
    const simulation = this.#simulation;
    if (allowFor(simulation.features, rows, true)) simulation.invalidate();
    simulation.sync();
    insertRows(simulation, rows);
    for (const slot of new Set(rows.map((row) => row.set & EMITTER_MASK)))
      simulation.living.noteBirths(BY_EMITTER + slot, rows.length);
    simulation.living.noteBirths(ALIVE);
    simulation.review();
  }

  #edit(id: number, change: Row): void {
    const simulation = this.#simulation;
    const row = this.#edits.get(id) ?? tagRow(0);
    row.id = id;
    row.set = (row.set & ~change.clear) | change.set;
    row.clear = (row.clear & ~change.set) | change.clear;
    for (const [name, bits] of change.fields) row.fields.set(name, bits);
    this.#edits.set(id, row);
    allowFor(simulation.features, [row], false);
    simulation.defer(this.#flush);
  }

  readonly #flush = (): void => {
    editRows(this.#simulation, [...this.#edits.values()]);
    this.#edits.clear();
  };
}

function checkIds(ids: number | Iterable<number>, where: string): number[] {
  return (typeof ids === 'object' && ids && Symbol.iterator in ids ? [...ids] : [ids]).map((id) => checkId(id, where));
}
