import { numberOf, type Node } from './graph.ts';
import { createKernel, record, type Instruction } from './kernel.ts';
import { PRIMITIVES, type PrimitiveName } from './primitives.ts';
import { refineQuotients } from './quotients.ts';

export type Dialect = 'wgsl' | 'glsl';

const GLSL_TYPES = { f32: 'float', i32: 'int', bool: 'bool', vec4: 'vec4', ivec4: 'ivec4' };

const fill = (template: string, args: readonly string[]): string =>
  template.replace(/\$(\d)/g, (_, i: string) => args[+i]);

function literal(instruction: Instruction, dialect: Dialect): string {
  const number = numberOf(instruction);
  if (instruction.type === 'bool') return String(number !== 0);
  if (instruction.type === 'i32') return dialect === 'wgsl' ? `i32(${number})` : `int(${number >>> 0}u)`;
  // Neither language can write an infinity or a NaN, so the largest float stands for them.
  const finite = Number.isFinite(number) ? number : number < 0 ? -3.4e38 : 3.4e38;
  return (Math.abs(finite) < 2 ** -126 ? 0 : finite).toExponential(8) + (dialect === 'wgsl' ? 'f' : '');
}

/**
 * One statement that computes instruction `index` into `r<index>`. Every value gets a variable, constants too, so that
 * no arithmetic is left to the shader compiler's constant folding, for which overflow is an error.
 */
export function statement(instruction: Instruction, index: number, dialect: Dialect, value?: string): string {
  const { op, type, data } = instruction;
  const args = instruction.args.map((arg) => `r${arg}`);
  if (value === undefined) {
    const primitive = PRIMITIVES[op as PrimitiveName];
    if (op === 'constant') value = literal(instruction, dialect);
    else
      value = fill(
        op === 'foreign' ? (data as string) : (dialect === 'glsl' && primitive.glsl) || primitive.wgsl,
        args,
      );
  }
  return `${dialect === 'wgsl' ? 'let' : GLSL_TYPES[type]} r${index} = ${value};`;
}

/** The statements that compute some values, and the variables that then hold them. */
export function printValues(values: readonly Node[], dialect: Dialect): [statements: string, variables: string[]] {
  const code = refineQuotients(createKernel([record('outputs', values)]).code, dialect);
  const { args } = code.pop()!;
  return [code.map((instruction, i) => statement(instruction, i, dialect)).join('\n'), args.map((arg) => `r${arg}`)];
}
