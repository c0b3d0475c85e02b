import type { Part } from '../../modules/base/part.ts';
import { loadPacks } from '../../modules/registry/catalog.ts';
import type { Emitter } from '../../program/program.ts';
import type { Binding } from '../../trace/binding.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { BuiltMembers, Member } from '../member.ts';
import type { SortedRequest } from './options.ts';

/** With these, particles feel each other or something acts on them all, so each firing needs parts of its own. */
const UNSHARED = /^particle-(joints|links|collisions|flock|fluid|sensors|oscillator|pointer|trails|filter)$/;

/** Throws for the first value that is bad. */
function override({ part, owner }: Member, inputs: SortedRequest['inputs']): void {
  for (const [name, value] of inputs) {
    if (name !== 'shape' && !part.has(name))
      throw new TypeError(
        `fire: there is no option "${name.slice(0, 40)}".${didYouMean(name, Object.keys(part.table))}`,
      );
    owner.set(name, value);
  }
  for (const [name, { message }] of part.problems) throw new TypeError(`fire: ${name}: ${message}`);
}

/** The parts of an effect that has been fired. They are traced once, and all its copies run on their kernels. */
export class Template {
  /** Settles when its members have joined the player. It is absent where they did so at once. */
  readonly joining?: Promise<void>;
  readonly built: BuiltMembers;
  readonly emitterParts: readonly Part[];
  /** Its emitters in the running program, once they are there. */
  emitters?: readonly Emitter[];
  /** How many firings use it, and the simulation's time when the last ended. */
  users = 0;
  idleSince = 0;
  /** Whether it goes with its last firing. */
  leaves = false;
  #joined = false;
  #removed = false;

  constructor(built: BuiltMembers, request: SortedRequest) {
    this.built = built;
    this.emitterParts = built.all.map(({ part }) => part).filter(({ element }) => element === 'particle-emitter');
    const shape = request.inputs.get('shape');
    if (shape) for (const { owner } of built.roots) owner.set('shape', shape);
    // An option may be a parameter of a shape whose code has yet to come.
    const lacking = built.all.filter(({ part }) => !part.resolve());
    if (lacking.length) {
      const loads = lacking.map(({ part }) => loadPacks(part.element, () => part.resolve()));
      this.joining = Promise.all(loads).then(() => this.#join(request));
    } else this.#join(request);
  }

  /** Whether another firing may use it too. */
  get isShared(): boolean {
    return !this.built.all.some(({ part }) => UNSHARED.test(part.element) || part.module?.name === 'mutual');
  }

  /** Whether its members are among these parts, and have all that they load. */
  isReady(parts: readonly Part[]): boolean {
    const { roots, all } = this.built;
    return this.#joined && parts.includes(roots[0].part) && all.every(({ loading }) => !loading.length);
  }

  /** Finds its emitters in a program. It has none there if their modules have failed. */
  findEmitters({ program }: Binding): readonly Emitter[] {
    const emitters = program.emitters.filter(({ id }) => this.emitterParts.some(({ serial }) => serial === id));
    this.emitters = emitters.some(({ copied }) => copied) ? emitters : [];
    return this.emitters;
  }

  remove(): void {
    this.#removed = true;
    this.built.remove();
  }

  #join({ inputs, values, follow, target }: SortedRequest): void {
    if (this.#removed) return;
    const perCopy = new Set([...values.keys(), ...(follow ? ['follow'] : []), ...(target ? ['target'] : [])]);
    for (const root of this.built.roots) {
      override(root, inputs);
      root.part.perCopy = perCopy;
      root.part.turns = !!follow?.turns;
    }
    this.built.attach();
    this.#joined = true;
  }
}
