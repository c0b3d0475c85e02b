/** The precisions under 32 bits that are in force for floats in a GLSL shader. */
export function lowPrecisions(source) {
  const last = [...source.matchAll(/precision (\w+) float/g)].at(-1)?.[1] ?? 'highp';
  const declared = source.match(/\b(mediump|lowp) (float|vec\d|mat\d) \w/g) ?? [];
  return last === 'highp' ? declared : [last, ...declared];
}
