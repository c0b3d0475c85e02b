import type { JointInput, JointState, Joints } from '../src/simulation/editing/joints.ts';
import { PartElement } from './base/part-element.ts';
import type { ParticleJointsProperties } from './generated/properties.ts';

export interface ParticleJoints extends ParticleJointsProperties {}

/**
 * Keeps pairs of particles at a distance. With a `type`, inside an emitter, it makes a rope, a cloth or a soft body.
 *
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or a structure is outside an emitter.
 */
export class ParticleJoints extends PartElement {
  static override readonly tag = 'particle-joints';

  /** Joins the particles with the ids `a` and `b`, at `length` or else at their present distance. */
  async addJoint(joint: JointInput): Promise<void> {
    await this.#edit((joints) => joints.addJoint(joint));
  }

  /** Replaces the joints that scripts have added. */
  async setJoints(list: Iterable<JointInput>): Promise<void> {
    await this.#edit((joints) => joints.setJoints(list));
  }

  /** Removes the joint between two particles, if there is one. */
  async removeJoint(a: number, b: number): Promise<void> {
    await this.#edit((joints) => joints.removeJoint(a, b));
  }

  /** The joints whose particles both live, each as `{ a, b, length, broken }`. */
  async getJoints(): Promise<JointState[]> {
    return (await this.#edit((joints) => joints.getJoints())) ?? [];
  }

  async #edit<T>(work: (joints: Joints) => T): Promise<Awaited<T> | undefined> {
    const [{ Joints }] = await Promise.all([
      import('../src/simulation/editing/joints.ts'),
      this.updateComplete.then(() => this.member.loadingCode),
    ]);
    if (!this.parentSystem)
      throw new Error(`<${this.localName}> must be inside a system in a document to have joints.`);
    return await this.parentSystem.run(({ simulation }) => work(new Joints(simulation, this.settings)));
  }
}
