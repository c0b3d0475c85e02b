import { kebabCase, parseValue, presets } from 'particle-elements/catalog';
import type { ElementInfo, Parameter, ParameterTable } from 'particle-elements/catalog';

export type Values = Readonly<Record<string, string>>;
export type Module = ElementInfo['modules'][number];

/** Why the text won't do as the parameter's value; empty if it will. */
export function problemOf(parameter: Parameter, text: string): string {
  try {
    parseValue(parameter, text);
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

export function defaultOf(parameter: Parameter): string {
  return parameter.kind === 'boolean' ? '' : String(parameter.default ?? '');
}

export function unitOf(parameter: Parameter): string {
  return ('unit' in parameter && parameter.unit) || '';
}

export function byAttribute(table: ParameterTable = {}): Map<string, Parameter> {
  return new Map(Object.entries(table).map(([name, parameter]) => [kebabCase(name), parameter]));
}

/** The module that an element's attributes select, if there is such a one. */
export function moduleOf({ selector, parameters, modules }: ElementInfo, values: Values): Module | undefined {
  const wanted = selector && (values[selector] ?? defaultOf(parameters[selector])).trim().toLowerCase();
  return modules.find(({ name }) => name.toLowerCase() === wanted);
}

/** All that an element takes with its present module, by attribute. */
export function attributesOf(info: ElementInfo, values: Values): Map<string, Parameter> {
  return byAttribute({ ...info.parameters, ...moduleOf(info, values)?.parameters });
}

export function modulesWith(info: ElementInfo, attribute: string): Module[] {
  return info.modules.filter(({ parameters }) => byAttribute(parameters).has(attribute));
}

/** The attributes of modules that the selected one lacks, or has and would refuse. */
export function leftOver(info: ElementInfo, values: Values): string[] {
  const table = attributesOf(info, values);
  return Object.keys(values).filter((name) => {
    const parameter = table.get(name);
    return modulesWith(info, name).length > 0 && (!parameter || problemOf(parameter, values[name]));
  });
}

/** The words that are worth offering as an attribute's value. */
export function wordsFor(name: string, parameter: Parameter): readonly string[] {
  if ('options' in parameter) return parameter.options;
  if (parameter.kind === 'number' && parameter.infinite) return ['infinite'];
  return name === 'preset' ? presets.map((preset) => preset.name) : [];
}
