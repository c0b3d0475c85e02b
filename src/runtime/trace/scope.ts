import { unpremultiply, type Color } from '../../kernel/color.ts';
import { bool, float, int, type Float } from '../../kernel/graph.ts';
import { hash, random, streamNumber } from '../../kernel/random.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import type { Pass } from '../../modules/machinery.ts';
import type { Birth, Context, Params } from '../../modules/module.ts';
import type { Part } from '../../modules/part.ts';
import type { Particle } from '../../modules/particle.ts';
import { ANCHOR } from '../../modules/placement.ts';
import { EMITTER_MASK } from '../../modules/tag.ts';
import type { NumberParameter, ParameterTable } from '../../values/parameter.ts';
import type { Quantity, Value } from '../../values/value.ts';
import { traceExpression } from './expression.ts';
import { traceHostData } from './host-data.ts';
import { createMachinery } from './machinery.ts';
import { resolve, type Resources } from './resources.ts';
import * as U from './uniforms.ts';
import { hasCurve, traceValue, type ValueScope } from './value.ts';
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
  readonly #passes?: Pass[];
  #context?: Context;

  constructor(part: Part, p: Particle, moment: Moment, resources: Resources, passes?: Pass[]) {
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

  #createContext(part: Part, p: Particle, moment: Moment, resources: Resources, passes?: Pass[]): Context {
    const follows = part.anchored;
    const anchor = (i: number): Float => this.#number(`${ANCHOR} ${i}`, () => part.data.get(ANCHOR)?.f32[i] ?? 0);
    const center = (): Vec2 => {
      const placed = follows ? vec2(anchor(0), anchor(1)) : vec2(this.trace('x') as Float, this.trace('y') as Float);
      return moment.birthplace && part.family!.role === 'emitter' ? moment.birthplace(placed) : placed;
    };
    const seed = U.uniformInt(U.SEED);
    return {
      time: moment.time,
      dt: moment.dt,
      box: vec2(U.uniform(U.WIDTH), U.uniform(U.HEIGHT)),
      pointer: vec2(U.uniform(U.POINTER_X), U.uniform(U.POINTER_Y)),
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
        return resources.parts
          .filter(({ family }) => family!.role === 'emitter')
          .reduce((index, emitter, i) => slot.eq(resources.ordinal(emitter)).selectInt(i, index), int(-1));
      },
      turned: follows && !part.value('follow') ? anchor(3) : undefined,
      progress: U.uniform(U.PROGRESS),
      seed: hash(seed).add(streamNumber(this.#prefix)),
      random: (name) => random(seed, p.id, name[0] === '$' ? name : this.#prefix + name),
      birth: moment.birth ?? { index: float(0), count: float(1), velocity: vec2(0, 0) },
      given: (name) => part.traceIsSet(name),
      isCurve: (name) => hasCurve(part.value<'number'>(name)),
      at: (name, life) => this.trace(name, () => float(life)) as Float,
      data: (name, make) => traceHostData(`${this.#prefix}data ${name}`, name, part, resources, make),
      firstStep: U.uniformInt(U.FIRST_STEP).eq(1),
    };
  }

  trace(name: string, life = (): Float => this.#p.life): Params<ParameterTable>[string] {
    const part = this.#part;
    const parameter = part.table[name];
    if (part.value(name) === undefined) return undefined;
    const shared = {
      life,
      lookups: this.#resources.lookups,
      prefix: this.#prefix,
      random: (key: string) => this.context.random(part.value<'color'>(name)!.shared ?? `=${key}`),
      number: (key: string, get: () => number) => this.#number(key, get),
    };
    switch (parameter.kind) {
      case 'number':
        return this.#quantity(name, () => part.value<'number'>(name)!, parameter, shared);
      case 'vector': {
        const [x, y] = (['x', 'y'] as const).map((axis, i) =>
          this.#quantity(`${name}.${axis}`, () => part.value<'vector'>(name)![i], { axis }, shared),
        );
        return vec2(x, y);
      }
      case 'color': {
        const value = (): Value<string> => part.value<'color'>(name)!;
        // Colours mix premultiplied, as in CSS, so that a fade to `transparent` doesn't pass through grey.
        const mixes = value().form !== 'constant';
        const color = traceValue(name, value, {
          ...shared,
          leaf: (key, get) => this.#color(key, get, mixes),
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

  #number(key: string, get: () => number): Float {
    return U.uniform(this.#resources.uniforms.bind(this.#prefix + key, 1, (numbers, at) => (numbers[at] = get())));
  }

  #quantity(
    name: string,
    get: () => Value<Quantity>,
    { axis, min, max }: Pick<NumberParameter, 'axis' | 'min' | 'max'>,
    shared: Omit<ValueScope<Quantity>, 'leaf'>,
  ): Float {
    const number = (key: string, quantity: () => Quantity): Float =>
      this.#number(key, () => resolve(quantity(), axis, this.#resources.box));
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

  #color(key: string, get: () => string, premultiplied: boolean): Float[] {
    const first = this.#resources.uniforms.bind(this.#prefix + key, 4, (numbers, at) => {
      const color = this.#part.colors.resolve(get());
      for (let i = 0; i < 4; i++) numbers[at + i] = premultiplied && i < 3 ? color[i] * color[3] : color[i];
    });
    return [0, 1, 2, 3].map((i) => U.uniform(first + i));
  }
}
