export type { EffectFile, EffectNode, LoadOptions, LoadResult } from './effect/effect-file.ts';
export { readEffect, type EffectSource, type ReadOptions, type ReadResult } from './effect/read-effect.ts';
export { toMarkup, type MarkupOptions } from './effect/to-markup.ts';
export type { ImageOpener } from './importers/images.ts';
