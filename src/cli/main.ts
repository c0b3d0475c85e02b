/// <reference types="node" />
import { parseArgs } from 'node:util';
import { convert } from './convert.ts';

const USAGE = `Usage: particle-elements convert FILE [--json] [--texture IMAGE]... [--sheet JSON]...

Prints the markup of a saved effect, or of another particle library's config. FILE may be - for standard input.
What wasn't carried over is listed on standard error.

  --json            Print our JSON, which also holds any particles that the file has
  --texture IMAGE   An image for a format that names none, or NAME=IMAGE for one that the file names
  --sheet JSON      A sprite sheet that holds frames which the file names`;

const OPTIONS = {
  json: { type: 'boolean' },
  texture: { type: 'string', multiple: true },
  sheet: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

export async function main(): Promise<void> {
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: OPTIONS });
    if (values.help) console.log(USAGE);
    else if (positionals[0] === 'convert' && positionals.length === 2) await convert(positionals[1], values);
    else throw new Error(USAGE);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
