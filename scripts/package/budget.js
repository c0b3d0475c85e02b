/** In gzipped bytes. */
export const BUDGET = { beforePixi: 45_000, firstFrame: 170_000 };

/** What a page with one emitter and one force on WebGL2 has no use for, by the paths of its modules. */
export const LAZY = {
  'the boundary': /src\/modules\/constraints\/boundary\./,
  obstacles: /src\/modules\/obstacles\//,
  'the pointer': /src\/modules\/pointers\/(family|modes|grab)\./,
  trails: /src\/(modules\/layers\/trails|render\/layers\/trails-view)\./,
  presets: /src\/formats\/presets\//,
  'the readers of files': /src\/formats\/(importers\/|effect\/read-effect)/,
  'fired effects': /src\/(player\/fire\/|runtime\/emission\/copies)/,
  'the 2D painter': /src\/canvas\//,
  'the GPU runtime': /src\/runtime\/gpu\//,
  'the WebGPU renderer': /\/WebGPURenderer\.mjs/,
};

const PIXI = /node_modules\/pixi\.js\//;

const holds = (pattern) => (chunk) => chunk.modules.some((id) => pattern.test(id));
const total = (chunks) => chunks.reduce((sum, { bytes }) => sum + bytes, 0);

export const holdsPixi = holds(PIXI);
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/**
 * Weighs a page's downloads. A chunk is `{ name, bytes, modules }`. `built` is all of them, `fetched` those asked for
 * up to the first frame, in order, and `offScreen` those asked for while the system was far away.
 */
export function judge({ built, fetched, offScreen }) {
  const firstPixi = fetched.findIndex(holdsPixi);
  const weights = { beforePixi: total(fetched.slice(0, Math.max(0, firstPixi))), firstFrame: total(fetched) };
  const faults = firstPixi < 0 ? ['No chunk that was fetched holds Pixi.'] : [];
  for (const [name, most] of Object.entries(BUDGET)) {
    if (weights[name] > most) faults.push(`${name} is ${weights[name]} bytes, and its budget is ${most}.`);
  }
  for (const { name } of offScreen.filter(holdsPixi)) faults.push(`${name} holds Pixi, and loads far off screen.`);
  for (const [family, pattern] of Object.entries(LAZY)) {
    if (!built.some(holds(pattern))) faults.push(`No chunk holds ${family}: ${pattern} is out of date.`);
    for (const { name } of fetched.filter(holds(pattern))) faults.push(`${name} holds ${family}, and is fetched.`);
  }
  return { ...weights, faults };
}
