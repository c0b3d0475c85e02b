import type { Colors } from '../../modules/base/part.ts';
import type { ParsedValue } from '../../modules/base/settings.ts';
import { emitterFamily } from '../../modules/emitters/family.ts';
import type { Point } from '../../program/space.ts';
import { camelCase } from '../../values/names.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { parseValue } from '../../values/parse.ts';
import { ValueError } from '../../values/value-error.ts';
import type { Easing, Parsed } from '../../values/value.ts';
import type { WorldPlace } from '../host.ts';

/** Something that a fired effect follows or aims at. */
export interface Locator {
  /** Where it is now, or nothing while it is away. */
  locate(): WorldPlace | undefined;
  /** Where the effect plays while it is away. With none, it waits. */
  last?: WorldPlace;
  /** Whether it gives a turn too. */
  readonly turns?: boolean;
  /** Whether an effect that would go on for long stops once this is away. */
  readonly holds?: boolean;
}

export interface FireRequest {
  readonly at?: Point | Locator;
  readonly target?: Point | Locator;
  /** Parameters of the effect's outermost emitters. */
  readonly overrides: Readonly<Record<string, unknown>>;
}

/** A request, sorted into what needs kernels of its own and what is only numbers. */
export interface SortedRequest {
  /** Equal for requests that can share kernels. */
  readonly key: string;
  readonly inputs: ReadonlyMap<string, unknown>;
  /** The values that each copy has its own of. */
  readonly values: Map<string, ParsedValue>;
  readonly follow?: Locator;
  readonly target?: Locator;
}

/** The parameters that kernels and schedules alone read. A shape may build tables from the others. */
const PER_COPY = new Set(
  `x y z targetX targetY speed angle velocity velocityZ elevation lifetime size scaleX scaleY mass color opacity rotation
  spin rate burst delay duration interval chance spacing density`.split(/\s+/),
);

const identities = new WeakMap<object, number>();
let objects = 0;

/** A number for an object, which is the same for as long as that lives. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, objects++);
  return identities.get(object)!;
}

const isPlain = (value: object): boolean => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

const keyOf = (input: unknown): string =>
  typeof input !== 'object'
    ? JSON.stringify(String(input))
    : JSON.stringify(input, function (this: Record<string, unknown>, key, value: unknown) {
        const raw = this[key];
        return raw && typeof raw === 'object' && !isPlain(raw) ? `#${identityOf(raw)}` : value;
      });

function joinForms(name: string, forms: readonly (string | undefined)[]): string | undefined {
  return forms.every(Boolean) ? `${name}(${forms})` : undefined;
}

/** An easing is sampled into a table that all copies read, so its numbers are a part of its form. */
const easingForm = (easing: Easing): string | undefined => ('at' in easing ? undefined : JSON.stringify(easing));

/** The form of a value that is nothing but numbers or colours, in ranges, choices and curves. */
function plainForm(parsed: ParsedValue): string | undefined {
  if (Array.isArray(parsed)) return joinForms('vector', parsed.map(plainForm));
  const value = parsed as Parsed['number'];
  if (value.shared || value.form === 'expression') return undefined;
  if (value.form === 'choice') return joinForms('choice', value.options.map(plainForm));
  if (value.form !== 'curve') return value.form;
  return joinForms(
    'curve',
    value.stops.flatMap((stop) => [plainForm(stop.value), easingForm(stop.easing)]),
  );
}

const isLocator = (place?: Point | Locator): place is Locator => !!place && 'locate' in place;

/** Throws for a value that is bad. */
export function sortRequest({ at, target, overrides }: FireRequest, colors: Colors): SortedRequest {
  const inputs = new Map<string, unknown>([['loop', false]]);
  if (at && !isLocator(at)) inputs.set('x', at.x).set('y', at.y);
  if (target && !isLocator(target)) inputs.set('targetX', target.x).set('targetY', target.y);
  for (const name in overrides) if (overrides[name] !== undefined) inputs.set(camelCase(name), overrides[name]);
  const follow = isLocator(at) ? at : undefined;
  const values = new Map<string, ParsedValue>();
  let key = [!!follow, !!follow?.turns, isLocator(target)].join();
  for (const [name, input] of inputs) {
    let form;
    if (PER_COPY.has(name) && input !== null) {
      try {
        const value = parseValue((emitterFamily.params as ParameterTable)[name], input, (css) => colors.isColor(css));
        form = plainForm(value);
        if (form) values.set(name, value);
      } catch (error) {
        throw error instanceof ValueError ? new TypeError(`fire: ${name}: ${error.message}`) : error;
      }
    }
    key += ` ${name}=${form ?? keyOf(input)}`;
  }
  return { key, inputs, values, follow, target: isLocator(target) ? target : undefined };
}
