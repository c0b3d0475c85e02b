import type { Part } from '../../modules/base/part.ts';
import { JOINTS, nets } from '../../modules/joints/net.ts';
import { STAMP_MASK, STATE_BROKEN, STATE_LENGTH, STATE_STAMP, STATE_WORDS } from '../../modules/joints/plan.ts';
import { JointEdits } from '../../modules/joints/joint-edits.ts';
import type { WholeNet } from '../../modules/joints/tables.ts';
import { NEXT_ID } from '../../program/control.ts';
import { MAX_MAGNITUDE } from '../../values/limits.ts';
import { describe } from '../../values/value-error.ts';
import type { Simulation } from '../simulation.ts';
import { checkId } from './rows.ts';

export interface JointInput {
  /** The ids of its particles. */
  readonly a: number;
  readonly b: number;
  /** Its rest length in px: by default, how far apart they are when the next step begins. */
  readonly length?: number;
  /** In place of the element's. */
  readonly stiffness?: number;
}

export interface JointState {
  readonly a: number;
  readonly b: number;
  readonly length: number;
  readonly broken: boolean;
}

export function checkJoint(input: JointInput, where: string): JointInput {
  if (typeof input !== 'object' || !input) throw new TypeError(`${where}: expected a joint such as { a: 0, b: 1 }.`);
  const { a, b, length, stiffness } = input;
  if (checkId(a, where) === checkId(b, where))
    throw new RangeError(`${where}: particle ${a} can't be joined to itself.`);
  if (length !== undefined && !(typeof length === 'number' && length >= 0 && length <= 1e9))
    throw new RangeError(`${where}: length is ${describe(length)}; expected 0 to 1e9 px.`);
  if (stiffness !== undefined && !(typeof stiffness === 'number' && stiffness >= 0))
    throw new RangeError(`${where}: stiffness is ${describe(stiffness)}; expected 0 or more.`);
  // JSON has no Infinity, and this is as stiff.
  const held = stiffness !== undefined && { stiffness: Math.min(stiffness, MAX_MAGNITUDE) };
  return { a, b, ...(length !== undefined && { length }), ...held };
}

/** A script's access to the joints of one part. */
export class Joints {
  readonly #simulation: Simulation;
  readonly #part: Part;
  readonly #script: JointEdits;

  constructor(simulation: Simulation, part: Part) {
    if (part?.element !== JOINTS || !simulation.parts.includes(part))
      throw new TypeError(`Expected a ${JOINTS} that is part of this system.`);
    this.#simulation = simulation;
    this.#part = part;
    this.#script = JointEdits.of(part);
  }

  addJoint(joint: JointInput): void {
    this.#add([checkJoint(joint, 'addJoint')], 'addJoint', false);
  }

  /** Nothing changes unless the whole list is good. */
  setJoints(list: Iterable<JointInput>): void {
    if (typeof list?.[Symbol.iterator] !== 'function' || typeof list === 'string')
      throw new TypeError('setJoints: expected a list of joints.');
    this.#add(
      [...list].map((joint, i) => checkJoint(joint, `setJoints: joint ${i}`)),
      'setJoints',
      true,
    );
  }

  /** A structure's joint is looked up first, so it is gone only once this resolves. */
  async removeJoint(a: number, b: number): Promise<void> {
    for (const id of [a, b]) checkId(id, 'removeJoint');
    if (!this.#isStructure) return this.#script.remove(a, b);
    const found = (await this.#read()).find(
      (joint) => (joint.a === a && joint.b === b) || (joint.a === b && joint.b === a),
    );
    if (found) this.#script.cut(found.slot, found.stamp);
  }

  /** Those whose particles both live. */
  async getJoints(): Promise<JointState[]> {
    return (await this.#read()).map(({ a, b, length, broken }) => ({ a, b, length, broken }));
  }

  /** What `setJoints` needs to make a script's unbroken joints again. */
  async getSaved(): Promise<JointInput[]> {
    const joints = await this.#read();
    const stiffnesses = new Map([...this.#script.joints.values()].map(({ slot, stiffness }) => [slot, stiffness]));
    return joints.flatMap((joint) =>
      joint.broken ? [] : checkJoint({ ...joint, stiffness: stiffnesses.get(joint.slot) }, 'save'),
    );
  }

  get #isStructure(): boolean {
    return this.#part.has('copies');
  }

  #add(list: JointInput[], where: string, alone: boolean): void {
    if (!this.#part.has('capacity'))
      throw new TypeError(`${where}: only type="custom" takes joints from a script. Add a <${JOINTS}> with no type.`);
    const refusal = this.#script.refusal(list, this.#part.quantity('capacity')!.amount, alone);
    if (refusal) throw new RangeError(`${where}: ${refusal}.`);
    if (alone) this.#script.clear();
    for (const joint of list) this.#script.add(joint);
  }

  async #read(): Promise<(JointState & { slot: number; stamp: number })[]> {
    const [simulation, part, script] = [this.#simulation, this.#part, this.#script];
    const { work } = simulation.sync();
    const net = nets.get(part) as WholeNet | undefined;
    if (!net || part.disabled || !work.has(net.states)) return [];
    const { runtime } = simulation;
    const [isStructure, edits] = [this.#isStructure, script.edits];
    const links = isStructure ? net.extent.links : [...script.joints.values()];
    const find = net.nodeFinder?.();
    const [{ count, columns }, states, control] = await Promise.all([
      runtime.read(),
      runtime.readTable(net.states),
      runtime.settle(),
    ]);

    const floats = (words: Int32Array): Float32Array => new Float32Array(words.buffer, words.byteOffset, words.length);
    const column = (name: string): Float32Array => floats(columns.get(name)!);
    const [ids, x, y, lengths] = [columns.get('id')!, column('x'), column('y'), floats(states)];
    const endOf = find?.(column) ?? ((row: number): number => ids[row]);
    const rows = new Map(Array.from({ length: count }, (_, row) => [endOf(row), row]));
    const prunes = !isStructure && script.edits === edits;
    return links.flatMap((link) => {
      const [a, b] = [rows.get(link.a), rows.get(link.b)];
      if (a === undefined || b === undefined) {
        // An id that hasn't been given yet may still be.
        if (prunes && [link.a, link.b].some((id) => !rows.has(id) && id < control[NEXT_ID]))
          script.remove(link.a, link.b);
        return [];
      }
      const stamp = isStructure ? (ids[a] & STAMP_MASK) + 1 : link.stamp;
      if (isStructure && link.stamp === stamp) return [];
      const at = link.slot * STATE_WORDS;
      const known = states[at + STATE_STAMP] === stamp;
      const length = known ? lengths[at + STATE_LENGTH] : (link.length ?? Math.hypot(x[a] - x[b], y[a] - y[b]));
      return [
        { a: ids[a], b: ids[b], length, broken: known && states[at + STATE_BROKEN] === 1, slot: link.slot, stamp },
      ];
    });
  }
}
