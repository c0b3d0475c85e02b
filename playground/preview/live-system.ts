import type { ParticleErrorEvent, ParticleJoints, ParticleSystem } from 'particle-elements';
import { embedImages } from '../document/images.ts';
import { moduleNameOf } from '../document/kinds.ts';
import { flatten, type Attributes, type TreeNode } from '../document/tree.ts';
import type { PlacedParticle, Work } from '../document/work.ts';

/** They say how a page shows a system, which here is for the editor to say. */
const OF_THE_PAGE = ['paused', 'fullscreen', 'over', 'motion'];

interface Mounted {
  readonly element: HTMLElement;
  attributes: Attributes;
  text?: string;
  joints?: TreeNode['joints'];
}

export const takesJoints = (node: TreeNode): boolean =>
  node.tag === 'particle-joints' && moduleNameOf(node) === 'custom';

/** Keeps a system in step with the work by changing only what differs, so that its particles live on. */
export class LiveSystem {
  readonly system = document.createElement('particle-system') as ParticleSystem;
  readonly rootId: number;
  problems: Readonly<Record<number, Attributes>> = {};
  /** Resolves once the work's own particles and joints are in place. */
  placing: Promise<void> = Promise.resolve();
  readonly #mounted = new Map<number, Mounted>();
  /** The work's particles by their ids, each with the id that it has in the system. */
  readonly #placed = new Map<number, { particle: PlacedParticle; id: number }>();
  readonly #onProblems: () => void;
  #work: Work;
  #particles?: Work['particles'];

  constructor(work: Work, parent: Element, onProblems = (): void => {}) {
    this.rootId = work.root.id;
    this.#work = work;
    this.#onProblems = onProblems;
    this.#mounted.set(this.rootId, { element: this.system, attributes: {} });
    this.system.motion = 'always';
    this.system.paused = true;
    this.system.addEventListener('particle-error', (event) => this.#onError(event));
    parent.append(this.system);
    this.apply(work);
  }

  apply(work: Work): void {
    this.#work = work;
    const ids = new Set(flatten(work.root).map(({ id }) => id));
    for (const [id, { element }] of this.#mounted) {
      if (ids.has(id)) continue;
      element.remove();
      this.#mounted.delete(id);
      this.#setProblems(id, {});
    }
    this.#mount(work.root);
    this.#inTurn(() => this.#place());
  }

  restart(): void {
    this.#inTurn(async () => {
      for (const node of flatten(this.#work.root).filter(takesJoints)) {
        this.#mounted.get(node.id)!.joints = undefined;
        await this.jointsOf(node).setJoints([]);
      }
      this.system.restart();
      this.#placed.clear();
      this.#particles = undefined;
      await this.system.step(0);
      await this.#place();
    });
  }

  jointsOf({ id }: TreeNode): ParticleJoints {
    return this.#mounted.get(id)!.element as ParticleJoints;
  }

  /** The id that a living particle has in the work, unless an emitter made it. */
  placedId(living: number): number | undefined {
    for (const [placed, { id }] of this.#placed) if (id === living) return placed;
    return undefined;
  }

  #mount(node: TreeNode): HTMLElement {
    const mounted = this.#mounted.get(node.id) ?? { element: document.createElement(node.tag), attributes: {} };
    this.#mounted.set(node.id, mounted);
    const { element } = mounted;
    const attributes: Record<string, string> = {};
    for (const [name, value] of Object.entries(node.attributes))
      if (node.id !== this.rootId || !OF_THE_PAGE.includes(name))
        attributes[name] = embedImages(name, value, this.#work.images);
    for (const name of Object.keys({ ...mounted.attributes, ...attributes })) {
      if (attributes[name] === mounted.attributes[name]) continue;
      const { [name]: _own, '': _general, ...others } = this.problems[node.id] ?? {};
      this.#setProblems(node.id, others);
      if (name in attributes) element.setAttribute(name, attributes[name]);
      else element.removeAttribute(name);
    }
    mounted.attributes = attributes;
    if (node.text !== mounted.text) element.innerText = (mounted.text = node.text) ?? '';
    const children = node.children.map((child) => this.#mount(child));
    for (const [i, child] of children.entries()) {
      const present = [...element.children].filter((it) => children.includes(it as HTMLElement));
      if (present[i] !== child) element.insertBefore(child, present[i] ?? null);
    }
    return element;
  }

  #inTurn(work: () => Promise<void>): void {
    this.placing = this.placing.then(work).catch((error: Error) => {
      if (this.system.isConnected) this.#setProblems(this.rootId, { ...this.problems[this.rootId], '': error.message });
    });
  }

  async #place(): Promise<void> {
    const { particles, root } = this.#work;
    const [before, changed] = [this.#particles, particles !== this.#particles];
    this.#particles = particles;
    // A file that holds its emitters' particles is a whole moment, which takes the place of the start.
    if (!before && particles.some(({ emitter = -1 }) => emitter >= 0)) {
      for (const particle of particles) this.#placed.set(particle.id, { particle, id: particle.id });
      await this.system.setParticles(particles);
    } else if (changed) await this.#placeParticles(particles);

    for (const node of flatten(root).filter(takesJoints)) {
      const mounted = this.#mounted.get(node.id);
      if (!mounted || (mounted.joints === node.joints && !changed)) continue;
      const [old, next] = [new Set(mounted.joints), new Set((mounted.joints = node.joints))];
      const element = mounted.element as ParticleJoints;
      const edits = [...new Set([...old, ...next])].map((joint) => {
        const [a, b] = [joint.a, joint.b].map((id) => this.#placed.get(id)?.id ?? -1);
        if (a < 0 || b < 0 || old.has(joint) === next.has(joint)) return undefined;
        return next.has(joint) ? element.addJoint({ ...joint, a, b }) : element.removeJoint(a, b);
      });
      await Promise.all(edits);
    }
  }

  async #placeParticles(particles: Work['particles']): Promise<void> {
    const { system } = this;
    const wanted = new Set(particles.map(({ id }) => id));
    const gone = [...this.#placed].filter(([id]) => !wanted.has(id));
    for (const [id] of gone) this.#placed.delete(id);
    if (gone.length) await system.removeParticle(gone.map(([, { id }]) => id));
    const edits = particles.map(async (particle) => {
      const { id: key, ...fields } = particle;
      const placed = this.#placed.get(key);
      if (placed?.particle === particle) return;
      const id = placed?.id ?? (await system.addParticle(fields));
      if (id < 0) throw new RangeError('The system is full. Raise its capacity to place more particles.');
      this.#placed.set(key, { particle, id });
      if (placed) await (particle.pinned ? system.pinParticles(id) : system.unpinParticles(id));
    });
    await Promise.all(edits);
  }

  #onError({ target, detail }: ParticleErrorEvent): void {
    const [id] = [...this.#mounted].find(([, { element }]) => element === target) ?? [this.rootId];
    // The message starts by quoting the element, which the editor shows anyway.
    const message = detail.message.replace(/^<.*?>: (.)/s, (_, first: string) => first.toUpperCase());
    const attribute = (detail.element === target && detail.attribute) || '';
    this.#setProblems(id, { ...this.problems[id], [attribute]: message });
  }

  #setProblems(id: number, problems: Attributes): void {
    const { [id]: before, ...others } = this.problems;
    const isEmpty = !Object.keys(problems).length;
    if (isEmpty && !before) return;
    this.problems = isEmpty ? others : { ...others, [id]: problems };
    this.#onProblems();
  }
}
