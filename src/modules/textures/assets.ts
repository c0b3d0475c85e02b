import type { ParameterTable } from '../../values/parameter.ts';
import { membersOf, type Family, type Pack } from '../base/module.ts';

const params = {
  src: {
    kind: 'text',
    help: 'The URL of an image, a sprite sheet or a manifest. `{png,webp}` and `@{1,2}x` offer a choice.',
  },
  alias: { kind: 'text', help: "Names for an image or a sheet, with commas between. Without it, the file's name." },
  bundles: { kind: 'text', help: "The manifest's bundles to load, with commas between. Without it, all." },
  basePath: { kind: 'text', help: "The folder that `src` and a manifest's URLs are relative to." },
  format: { kind: 'text', help: 'The image formats to prefer where there is a choice, with commas between.' },
  resolution: {
    kind: 'number',
    min: 0,
    single: true,
    range: [0.5, 4],
    help: "The `@2x` to prefer where there is a choice. Without it, the device's pixel ratio.",
  },
} as const satisfies ParameterTable;

const family: Family<typeof params> = { element: 'particle-assets', role: 'physics', default: 'assets', params };

export default {
  families: [family],
  modules: [membersOf(family)({ name: 'assets', help: 'Loads textures, and gives them names.' })],
} satisfies Pack;
