import { isRecord } from '../read-text.ts';
import type { Importer } from './importer.ts';

interface Format {
  readonly name: string;
  /** Whether a file is of this format. The first that says so reads it. */
  readonly matches: (file: Record<string, unknown>) => boolean;
  readonly load: () => Promise<{ default: Importer }>;
}

/** Whether it is an object with any of these keys. */
const has = (value: unknown, ...keys: string[]): boolean => isRecord(value) && keys.some((key) => key in value);

/** The formats of other libraries. */
export const FORMATS: readonly Format[] = [
  // party
  // babylon
  // three-particles
  // custom-pixi-particles
  // particle-flux
  // pixi-particle-emitter
  // particles.js
  // tsparticles
];
