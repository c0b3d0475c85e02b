import { unpremultiply, type Color } from '../kernel/color.ts';
import { bool, float, int, read, type Float, type IntLike } from '../kernel/graph.ts';
import { hash, random, streamNumber } from '../kernel/random.ts';
import { vec2, type Vec2 } from '../kernel/vec2.ts';
import type { PassPlan } from '../modules/base/machinery.ts';
import type { Birth, Context, Params } from '../modules/base/module.ts';
import { emittersAmong, type Part } from '../modules/base/part.ts';
import type { Particle } from '../modules/base/particle.ts';
import { ANCHOR, TARGET } from '../modules/base/placement.ts';
import { COPIES, COPY, COPY_ANCHOR, COPY_TARGET } from '../program/tables.ts';
import { EMITTER_MASK } from '../program/tag.ts';
import * as U from '../program/uniforms.ts';
import { hasCurve } from '../values/inspect.ts';
import type { NumberParameter, ParameterTable } from '../values/parameter.ts';
import type { Quantity, Value } from '../values/value.ts';
import { traceExpression } from './expression.ts';
import { traceHostData } from './host-data.ts';
import { createMachinery } from './machinery.ts';
import { resolve, type Resources } from './resources.ts';
import { uniform, uniformInt } from './uniforms.ts';
import { traceValue, type ValueScope } from './value.ts';
import { viewpointOf } from './viewpoint.ts';

/** When a kernel's phases take place. */
export interface Moment {
  time: Float;
  dt: Float;
  birth?: Birth;
  /** Moves an emitter's centre to where it was at this particle's birth. */
  birthplace?: (center: Vec2) => Vec2;
}

const SCOPE = Symbol();
const getters = new WeakMap<ParameterTable, PropertyDescriptorMap>();

/** They are made once for a table: an object with functions of its own gets a shape of its own, which is slow. */
function gettersOf(table: ParameterTable): PropertyDescriptorMap {
  const getter = (name: string): PropertyDescriptor => ({
    enumerable: true,
    get(this: { [SCOPE]: Scope }) {
      return this[SCOPE].trace(name);
    },
  });
  if (!getters.has(table))
    getters.set(table, Object.fromEntries(Object.keys(table).map((name) => [name, getter(name)])));
  return getters.get(table)!;
}

/** A part's parameters and context, for one particle. Each parameter is traced when it is first asked for. */
export class Scope {
  readonly #part: Part;
  readonly #p: Particle;
  readonly #resources: Resources;
  readonly #prefix: string;
  readonly #moment: Moment;
  readonly #passes?: PassPlan[];
  #context?: Context;

  constructor(part: Part, p: Particle, moment: Moment, resources: Resources, passes?: PassPlan[]) {
    this.#part = part;
    this.#p = p;
    this.#resources = resources;
    this.#prefix = resources.prefix(part);
    this.#moment = moment;
    this.#passes = passes;
  }

  get params(): Params<ParameterTable> {
    return Object.defineProperties(Object.defineProperty({}, SCOPE, { value: this }), gettersOf(this.#part.table));
  }

  get context(): Context {
    return (this.#context ??= this.#createContext(this.#part, this.#p, this.#moment, this.#resources, this.#passes));
  }

  #createContext(part: Part, p: Particle, moment: Moment, resources: Resources, passes?: PassPlan[]): Context {
    const follows = part.anchored;
    const anchor = (i: number): Float =>
      part.perCopy?.has('follow')
        ? this.#ofCopy(COPY_ANCHOR + i)
        : this.#bind(
            '',
            `${ANCHOR} ${i}`,
            1,
            (numbers, at) => (numbers[at] = this.#now.data.get(ANCHOR)?.f32[i] ?? 0),
          )[0];
    const center = (): Vec2 => {
      const placed = follows ? vec2(anchor(0), anchor(1)) : vec2(this.trace('x') as Float, this.trace('y') as Float);
      return moment.birthplace && part.family!.role === 'emitter' ? moment.birthplace(placed) : placed;
    };
    const seed = uniformInt(U.SEED);
    return {
      time: moment.time,
      dt: moment.dt,
      box: vec2(uniform(U.WIDTH), uniform(U.HEIGHT)),
      pointer: vec2(uniform(U.POINTER_X), uniform(U.POINTER_Y)),
      get center() {
        return center();
      },
      present: follows ? anchor(2).gt(0) : bool(true),
      get viewpoint() {
        return viewpointOf(p);
      },
      get machinery() {
        return createMachinery(part, resources, passes);
      },
      get emitter() {
        const slot = p.getBits('tag').and(EMITTER_MASK);
        return emittersAmong(resources.parts).reduce(
          (index, emitter, i) => slot.eq(resources.ordinal(emitter)).selectInt(i, index),
          int(-1),
        );
      },
      turned: follows && (part.turns || (!part.value('follow') && !part.perCopy)) ? anchor(3) : undefined,
      progress: uniform(U.PROGRESS),
      seed: hash(seed).add(streamNumber(this.#prefix)),
      random: (name) => random(seed, p.id, name[0] === '$' ? name : this.#prefix + name),
      birth: moment.birth ?? { index: float(0), count: float(1), velocity: vec2(0, 0) },
      given: (name) => part.traceIsSet(name),
      isCurve: (name) => hasCurve(part.value<'number'>(name)),
      at: (name, life) => this.trace(name, () => float(life)) as Float,
      data: (name, make) => {
        const data = traceHostData(`${this.#prefix}data ${name}`, name, part, resources, make);
        const isOwn = name === TARGET && part.perCopy?.has('target');
        return isOwn ? { ...data, at: (index) => this.#ofCopy(int(index).add(COPY_TARGET)) } : data;
      },
      firstStep: uniformInt(U.FIRST_STEP).eq(1),
    };
  }

  trace(name: string, life = (): Float => this.#p.life): Params<ParameterTable>[string] {
    const part = this.#part;
    const parameter = part.table[name];
    if (name === 'target' && part.perCopy?.has(name)) return TARGET;
    if (part.value(name) === undefined) return undefined;
    const shared = {
      life,
      lookups: this.#resources.lookups,
      prefix: this.#prefix,
      random: (key: string) => this.context.random(part.value<'color'>(name)!.shared ?? `=${key}`),
      number: (key: string, get: () => number) => this.#bind(name, key, 1, (numbers, at) => (numbers[at] = get()))[0],
    };
    switch (parameter.kind) {
      case 'number':
        return this.#quantity(name, () => this.#now.value<'number'>(name)!, parameter, shared);
      case 'vector': {
        const [x, y] = (['x', 'y'] as const).map((axis, i) =>
          this.#quantity(`${name}.${axis}`, () => this.#now.value<'vector'>(name)![i], { axis }, shared),
        );
        return vec2(x, y);
      }
      case 'color': {
        const value = (): Value<string> => this.#now.value<'color'>(name)!;
        // Colours mix premultiplied, as in CSS, so that a fade to `transparent` doesn't pass through grey.
        const mixes = value().form !== 'constant';
        const color = traceValue(name, value, {
          ...shared,
          leaf: (key, get) => this.#color(name, key, get, mixes),
        }) as unknown as Color;
        return mixes ? unpremultiply(color) : color;
      }
      case 'texture': {
        const leaf = (_: string, get: () => string): Float[] => [float(this.#resources.look(get()))];
        return traceValue(name, () => part.value<'texture'>(name)!, { ...shared, discrete: true, leaf })[0].toInt();
      }
      default:
        return part.value<'boolean' | 'keyword' | 'text'>(name);
    }
  }

  /** The part whose values are being written, which stands in another system where the trace is shared. */
  get #now(): Part {
    return this.#resources.subject.partFor(this.#part);
  }

  /** Numbers that the host works out for the parameter `name`: uniforms, or words in the row of a fired effect's copy. */
  #bind(name: string, key: string, count: number, write: (numbers: Float32Array, at: number) => void): Float[] {
    const { perCopy } = this.#part;
    const isOwn = perCopy?.has(name);
    const layout = isOwn ? this.#resources.rowOf(perCopy!) : this.#resources.uniforms;
    const first = layout.bind(this.#prefix + key, count, write);
    return Array.from({ length: count }, (_, i) => (isOwn ? this.#ofCopy(first + i) : uniform(first + i)));
  }

  #ofCopy(word: IntLike): Float {
    return read(COPIES, this.#p.getBits(COPY).mul(uniformInt(U.COPY_WORDS)).add(word)).asFloat();
  }

  #quantity(
    name: string,
    get: () => Value<Quantity>,
    { axis, min, max }: Pick<NumberParameter, 'axis' | 'min' | 'max'>,
    shared: Omit<ValueScope<Quantity>, 'leaf'>,
  ): Float {
    const number = (key: string, quantity: () => Quantity): Float =>
      shared.number(key, () => resolve(quantity(), axis, this.#resources.subject.box));
    const hear = (band: string, hertz?: Float): Float => {
      const ear = [this.#part, ...this.#resources.parts].find((part) => part.module!.hear && !part.disabled);
      return (
        ear?.module!.hear!(new Scope(ear, this.#p, this.context, this.#resources).context, band, hertz) ?? float(0)
      );
    };
    let [result] = traceValue(name, get, {
      ...shared,
      leaf: (key, quantity) => [number(key, quantity)],
      expression: (key, tree) => traceExpression(tree, { p: this.#p, context: this.context, key, number, hear }),
    });
    // The parser has checked each number, but an expression or an easing that overshoots can still leave the bounds.
    if (get().form === 'expression' || hasCurve(get())) {
      if (min !== undefined) result = result.max(min);
      if (max !== undefined) result = result.min(max);
    }
    return result;
  }

  #color(name: string, key: string, get: () => string, premultiplied: boolean): Float[] {
    return this.#bind(name, key, 4, (numbers, at) => {
      const color = this.#now.colors.resolve(get());
      for (let i = 0; i < 4; i++) numbers[at + i] = premultiplied && i < 3 ? color[i] * color[3] : color[i];
    });
  }
}
