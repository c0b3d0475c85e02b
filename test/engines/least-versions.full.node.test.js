import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { it } from 'node:test';
import { LEAST_VERSIONS, findNewerFeatures } from './newer-features.js';

/** Features that some of the least browsers lack, each with the files that do without it there. */
const OPTIONAL = {
  // These have fallbacks.
  'Intl.Segmenter': ['src/values/graphemes.ts'],
  'Segmenter.segment': ['src/values/graphemes.ts'],
  'CanvasRenderingContext2D.letterSpacing': ['src/textures/text/spaced-text.ts'],
  'CanvasRenderingContext2D.wordSpacing': ['src/textures/text/spaced-text.ts'],
  'TextMetrics.fontBoundingBoxAscent': ['src/textures/text/spaced-text.ts'],
  'TextMetrics.fontBoundingBoxDescent': ['src/textures/text/spaced-text.ts'],
  'contain-intrinsic-size': ['elements/system/canvas-box.ts'],
  'FontFaceSet.loading_event': ['src/textures/text/text-probe.ts'],
  'Element.currentCSSZoom': ['elements/system/screen-crop.ts'],
  'HTMLElement.popover': ['elements/system/overlay.ts'],
  'HTMLElement.showPopover': ['elements/system/overlay.ts'],
  'HTMLElement.hidePopover': ['elements/system/overlay.ts'],
  // These are refinements, and setting them does no harm.
  'CanvasRenderingContext2D.fontKerning': ['src/textures/text/text-style.ts'],
  'CanvasRenderingContext2D.fontVariantCaps': ['src/textures/text/text-style.ts'],
  'OffscreenCanvasRenderingContext2D.imageSmoothingQuality': ['src/canvas/stamps.ts'],
  'HTMLCanvasElement.contextrestored_event': ['src/canvas/canvas-view.ts'],
  'transition-behavior': ['src/textures/text/text-probe.ts'],
};

/** Those that are harmless wherever they are used. */
const HARMLESS = [
  'Navigator.gpu',
  'CanvasRenderingContext2D.imageSmoothingQuality',
  'CSSStyleDeclaration.forcedColorAdjust',
];

it('the sources need nothing that the least browsers lack', () => {
  const found = findNewerFeatures();
  assert.ok(found.has('Intl.Segmenter'), 'The search misses a feature that is known to be used.');
  const unguarded = [...found]
    .filter(([name]) => !HARMLESS.includes(name))
    .flatMap(([name, files]) =>
      [...files].filter((file) => !OPTIONAL[name]?.includes(file)).map((file) => `${name} in ${file}`),
    );
  assert.deepEqual(unguarded, []);
});

it('the README states the least versions', async () => {
  const { chrome, firefox, safari } = LEAST_VERSIONS;
  const readme = await readFile(new URL('../../README.md', import.meta.url), 'utf8');
  assert.ok(readme.replace(/\s+/g, ' ').includes(`Chrome ${chrome}, Firefox ${firefox} or Safari ${safari}`));
});
