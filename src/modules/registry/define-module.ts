import type { ParameterTable, Unit } from '../../values/parameter.ts';
import { parseValue } from '../../values/parse.ts';
import { didYouMean } from '../../values/suggest.ts';
import { RESERVED } from '../base/columns.ts';
import { PHASES, type Module, type NoParameters } from '../base/module.ts';
import { addCustom } from './registry.ts';

export type ModuleDefinition<T extends ParameterTable> = Omit<Module<T>, 'element' | 'help'> & {
  /** By default `force-field` for a module with a `force` phase, else `particle-behavior`. */
  readonly element?: 'force-field' | 'particle-behavior' | 'particle-emitter';
  readonly help?: string;
};

const ELEMENTS = ['force-field', 'particle-behavior', 'particle-emitter'];
const KEYS = ['element', 'name', 'help', 'params', 'columns', 'exact', 'soft', ...PHASES];
const KINDS = ['number', 'vector', 'color', 'texture', 'boolean', 'keyword', 'text'];
const UNITS: readonly Unit[] = ['px', 'px/s', 'px/s²', 's', 'deg', 'deg/s', '1/s', '1/s²'];
const IDENTIFIER = /^[a-z][a-zA-Z0-9]*$/;
/** Attributes that every element, or every child of a system, has already. */
const TAKEN = [
  'type',
  'shape',
  'disabled',
  'id',
  'class',
  'style',
  'slot',
  'title',
  'hidden',
  'dir',
  'lang',
  'part',
  'settings',
  'update',
  'read',
  'write',
  'report',
  'flush',
  'emit',
];
/** The tables of the runtime, which kernels bind by name as they do columns. */
const TABLES = ['arguments', 'control', 'looks', 'lookups', 'records', 'results', 'rows', 'states', 'uniforms'];

const isName = (key: string): boolean => IDENTIFIER.test(key) && !(key in Object.prototype);

/**
 * Makes a module available in markup, as `type="NAME"` (for an emitter, `shape="NAME"`), to elements already in the
 * page too. It takes the place of a built-in module of that name. The function that it returns takes it away again.
 */
export function defineModule<const T extends ParameterTable = NoParameters>(
  definition: ModuleDefinition<T>,
): () => void {
  const { name, params = {}, columns = {} } = definition ?? {};
  const check = (holds: unknown, message: string): void => {
    if (!holds) throw new TypeError(`defineModule(${JSON.stringify(name)}): ${message}`);
  };
  check(
    typeof name === 'string' && /^[a-z][a-z0-9-]*$/.test(name),
    'name must be lower-case letters, digits and hyphens.',
  );
  const element = definition.element ?? (definition.force ? 'force-field' : 'particle-behavior');
  check(ELEMENTS.includes(element), `element must be one of ${ELEMENTS.join(', ')}.`);
  for (const key of Object.keys(definition)) check(KEYS.includes(key), `unknown key "${key}".${didYouMean(key, KEYS)}`);
  const phases = PHASES.filter((phase) => definition[phase] !== undefined);
  check(phases.length, `it needs a function for one of the phases ${PHASES.join(', ')}.`);
  for (const phase of phases) check(typeof definition[phase] === 'function', `${phase} must be a function.`);
  for (const [key, table] of Object.entries({ params, columns })) {
    check(table && typeof table === 'object' && !Array.isArray(table), `${key} must be an object.`);
  }

  for (const [key, parameter] of Object.entries(params as ParameterTable)) {
    check(isName(key) && !TAKEN.includes(key), `"${key}" can't name a parameter: use a camelCase name of its own.`);
    check(KINDS.includes(parameter?.kind), `the parameter "${key}" needs a kind, one of ${KINDS.join(', ')}.`);
    if (parameter.kind === 'keyword' || parameter.kind === 'texture') {
      check(Array.isArray(parameter.options), `the parameter "${key}" needs options.`);
    }
    if ('unit' in parameter && parameter.unit !== undefined) {
      check(UNITS.includes(parameter.unit), `the unit of "${key}" must be one of ${UNITS.join(', ')}.`);
    }
    try {
      if (parameter.kind !== 'boolean' && parameter.default !== undefined) parseValue(parameter, parameter.default);
    } catch (error) {
      check(false, `the default of "${key}" is bad: ${(error as Error).message}`);
    }
  }
  for (const [key, initial] of Object.entries(columns)) {
    check(
      isName(key) && !RESERVED.includes(key) && !TABLES.includes(key),
      `"${key}" can't name a column: use a camelCase name of its own.`,
    );
    check(typeof initial === 'function', `the column "${key}" needs a function that gives its value at birth.`);
  }
  return addCustom({ help: '', ...definition, element } as unknown as Module);
}
