import { FPS, mean } from '../numbers.ts';
import { choice, node, num, type Values, type Written } from '../write.ts';
import { anyColor, oneColor, paletteColors, readTint, type Spawning } from './color.ts';
import { Options } from './options.ts';
import type { Scene } from './scene.ts';
import type { Look, Looks } from './shapes.ts';

/** The corners of a figure on the unit circle, for its outline. */
function corners({ texture, sides = 3, thickness = 1 }: Look): number[][] | undefined {
  if (texture === 'square')
    return [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ];
  if (!['triangle', 'polygon', 'star'].includes(texture)) return undefined;
  const count = texture === 'star' ? 2 * sides : sides;
  return Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / count, texture === 'star' && i % 2 ? thickness : 1];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** A figure's outline as a texture. `width` is the line's, as a share of the radius. */
function outline(look: Look, width: number): string {
  const points = corners(look)?.map((corner) => corner.map((it) => Math.round((it * 1000) / (1 + width / 2))));
  if (!points) return 'ring';
  const line = `fill='none' stroke='white' stroke-linejoin='round' stroke-width='${num((1000 * width) / (1 + width / 2))}'`;
  const frame = `xmlns='http://www.w3.org/2000/svg' width='200' height='200' viewBox='-1000 -1000 2000 2000'`;
  return `url("data:image/svg+xml,%3Csvg ${frame}%3E%3Cpolygon points='${points.join(' ')}' ${line}/%3E%3C/svg%3E")`;
}

/** One of some textures, each with its own scale. */
function textures(names: string[], scales: number[]): Values {
  const [texture, scale] = [choice(names), choice(scales.map(num))];
  const tie = scale.includes('|') && names.some((name) => name !== names[0]) ? ' $shape' : '';
  return { [/^[a-z]+$/.test(texture) ? 'shape' : 'texture']: texture + tie, scale: scale !== '1' && scale + tie };
}

/** A second layer, which shows each particle in a share of the frames. */
function twinkle(particles: Options, fill: Values): Written | false {
  const options = particles.at('twinkle').at('particles');
  if (!options.enabled()) return false;
  const chance = options.at('frequency').number(0.05, 0, 1);
  const opacity = mean(options.at('opacity').span(1, 0, 1));
  const shown = `fract(random() + floor(time * ${FPS}) * random()) < ${num(chance)}`;
  const color = anyColor(options.at('color', 'fillColor'));
  return node('particle-layer', { ...fill, color, opacity: `= ${shown} ? ${num(opacity)} : 0` });
}

function shadow(options: Options): Written {
  const [x, y] = ['x', 'y'].map((axis) => options.at('offset').at(axis).number(0, -200, 200));
  const color = oneColor(options.at('color')) ?? 'black';
  // A canvas's blur is twice the standard deviation.
  const radius = options.at('blur').number(0, 0, 400) / 2;
  return node('particle-filter', { type: 'drop-shadow', radius, 'offset-x': x, 'offset-y': y, color });
}

function effects(particles: Options, diameter: number): { ribbons?: Written; filter?: Written } {
  const effect = particles.at('effect');
  const found: { ribbons?: Written; filter?: Written } = {};
  if (particles.at('shadow').enabled()) found.filter = shadow(particles.at('shadow'));
  for (const type of effect.at('type').items()) {
    const name = type.word('none');
    const options = effect.at('options').at(name);
    if (name === 'shadow') found.filter = shadow(options);
    else if (name === 'trail') {
      const length = mean(options.at('length').span(10, 0, 10 * FPS)) / FPS;
      const fades = options.at('fade').boolean();
      found.ribbons = node('particle-ribbons', {
        duration: length,
        width: `${num(diameter)} -> 0`,
        opacity: !fades && 1,
      });
    } else if (name !== 'none') type.refuse('Of the effects, only trail and shadow are drawn.');
  }
  effect.ignore();
  return found;
}

export interface Drawing {
  /** The emitter's attributes, but for its colour. */
  readonly values: Values;
  readonly color: string;
  readonly children: (Written | false | undefined)[];
}

/** How particles of a mean `radius` are drawn. `opacity` is given where it must not be the particles' own. */
export function readDrawing(
  particles: Options,
  { looks, filled }: Looks,
  { radius, varies, opacity, spawning }: { radius: number; varies: boolean; opacity?: string; spawning?: Spawning },
  { blend }: Scene,
): Drawing {
  const [{ kind, sides, thickness, stretch = 1, texture }] = looks;
  const fillColors = ['paint.fill.color', 'fill.color', 'paint.color', 'color'];
  const palette = Options.of(paletteColors(particles.at('palette')));
  const own = (spawning?.color ?? new Options()).over(particles.at(...fillColors), palette);
  const stroke = particles.at('paint.stroke', 'stroke', 'shape.stroke').items(1)[0] ?? new Options();
  const width = mean(stroke.at('width').span(0, 0, 1000));
  const fill = particles.at('paint.fill', 'fill');
  const isSolid = kind === 'image' || kind === 'stencil' || (filled && fill.at('enable').boolean(true));
  const isLine = kind === 'line' || (!isSolid && width > 0);
  const tint = readTint(isLine ? stroke.at('color').over(own) : own, spawning);
  const faint = mean((isLine ? stroke : fill).at('opacity').span(1, 0, 1));
  const dimmed = faint < 1 && node('particle-behavior', { type: 'timeline', opacity: faint });

  const shared = { blend, opacity };
  const scales = looks.map(({ scale }) => scale);
  const solid: Values =
    kind === 'stencil'
      ? { shape: 'square', mask: texture, ...shared }
      : {
          ...textures(
            looks.map((look) => look.texture),
            scales,
          ),
          sides,
          thickness,
          ...shared,
        };
  let edge: Values | undefined;
  if (width && kind === 'figure') {
    const shares = scales.map((scale) => Math.min(1, width / Math.max(radius * scale, 0.01)));
    const color = isLine ? undefined : anyColor(stroke.at('color'));
    edge = {
      ...textures(
        looks.map((look, i) => outline(look, shares[i])),
        scales.map((scale, i) => scale * (1 + shares[i] / 2)),
      ),
      thickness: shares[0] / (1 + shares[0] / 2),
      color,
      ...shared,
    };
    if (looks.some((look) => look.texture === 'heart')) stroke.refuse("A heart's outline is drawn as a ring.");
    if (varies) stroke.at('width').refuse('An outline is this wide at the mean size, and scales with its particle.');
    if (color) stroke.ignore('opacity');
  } else if (width && kind === 'text') stroke.refuse('Text is drawn solid, with no outline.');
  else if (!isLine || !width) stroke.ignore();
  if (isLine) fill.ignore();

  const { ribbons, filter } = effects(particles, Math.min(2 * radius, 10_000));
  // Our line is a tenth as wide as it is long.
  const height = kind === 'line' ? `= ${num(10 * (width || 1))} / max(size, 0.1)` : num(stretch);
  return {
    values: { 'scale-y': height !== '1' && height },
    color: kind === 'image' ? 'white' : tint.color,
    children: [
      kind !== 'image' && tint.behavior,
      dimmed,
      ribbons,
      (isSolid || !edge) && node('particle-layer', solid, filter),
      edge && node('particle-layer', edge, !isSolid && filter),
      twinkle(particles, solid),
    ],
  };
}
