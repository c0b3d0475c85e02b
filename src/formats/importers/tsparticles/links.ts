import { node, type Values, type Written } from '../write.ts';
import { oneColor } from './color.ts';
import { modeOptions } from './interactivity.ts';
import type { Options } from './options.ts';
import type { Scene } from './scene.ts';

export interface Links {
  /** The opacity of the strongest line. */
  readonly strongest: number;
  /** Our lines are as faint as their particles, so they make up for the `opacity` that those have. */
  write(opacity: number): Written[];
}

/** The lines between particles, and those to the pointer. */
export function readLinks(particles: Options, scene: Scene): Links | undefined {
  const links = particles.at('links', 'lineLinked', 'line_linked');
  const grabs = scene.modes.hover.has('grab');
  const joins = links.enabled();
  if (!joins && !grabs) return undefined;
  const paint = (color: Options): string | undefined =>
    color.main().raw === 'random' ? void color.ignore() : (oneColor(color) ?? 'white');
  const shared = { width: links.at('width').number(1, 0, 1000), blend: scene.blend };
  const layers: { values: Values; opacity: number; fill?: number }[] = [];
  if (joins) {
    const [triangles, frequency] = [links.at('triangles'), links.at('frequency')];
    const opacity = links.at('opacity').number(1, 0, 1);
    const fill = triangles.enabled() ? triangles.at('opacity').number(opacity / 2, 0, 1) : undefined;
    for (const share of [frequency, ...(fill === undefined ? [] : [triangles.at('frequency')])])
      if (share.number(1) < 1) share.refuse('All are drawn, and not a share of them.');
    links.ignore('id', 'blink', 'consent');
    const values = { distance: links.at('distance').number(100), color: paint(links.at('color')), ...shared };
    layers.push({ values: { ...values, triangles: fill !== undefined }, opacity, fill });
  }
  if (grabs) {
    const grab = modeOptions(scene, 'grab');
    const own = grab.at('links', 'lineLinked', 'line_linked');
    const color = paint(own.at('color').over(links.at('color')));
    own.ignore('blink', 'consent');
    const values = { pairs: 'none', 'pointer-distance': grab.at('distance').number(100), color, ...shared };
    layers.push({ values, opacity: Math.min(1, own.at('opacity').number(1)) });
  }
  return {
    strongest: Math.max(...layers.map(({ opacity }) => opacity)),
    write: (own) =>
      layers.map(({ values, opacity, fill }) =>
        node('particle-links', {
          ...values,
          opacity: Math.min(1, opacity / own),
          // Ours fade by their longest side, which leaves about a quarter on average.
          'triangle-opacity': fill && Math.min(1, (4 * fill) / own),
        }),
      ),
  };
}
