import type { Config } from '../config.ts';
import { clamp, FPS } from '../numbers.ts';
import { hex } from '../write.ts';
import { option, readColor, readInputs, WHITE, type Channels } from './inputs.ts';
import { startingNumbers, type Oscillator } from './oscillators.ts';
import { conversion, type Conversion } from './viewport.ts';

/** Gives the colour that is seen for one of the file's. */
export type Paint = (color: Channels) => string;

export const painter =
  (inverted: boolean): Paint =>
  ([r, g, b, a]) =>
    inverted ? hex(1 - r, 1 - g, 1 - b, a) : hex(r, g, b, a);

const TRAILS = { trailDecay: [10, 0, 1e4], trailDiffuse: [0, 0, 12] } as const;
const HUE = { hue: [0, 0, 1] } as const;

/** A frame keeps 1 − decay / 200 of the picture, and blurs it by a Gaussian of half the radius, cut off at the radius. */
const fading = ({
  trailDecay,
  trailDiffuse,
}: Record<keyof typeof TRAILS, number>): { decay: number; diffuse: number } => ({
  decay: -FPS * Math.log(Math.max(0.01, 1 - trailDecay / 200)),
  diffuse: 0.45 * Math.round(trailDiffuse) * Math.sqrt(FPS),
});

export const trails = (): Conversion =>
  conversion(TRAILS, (numbers) => [{ tag: 'particle-trails', values: fading(numbers) }]);

/** How the picture fades: with no trails, at once. */
export const pictureFading = (block?: Config): ReturnType<typeof fading> =>
  fading(block ? readInputs(block, TRAILS) : { trailDecay: 200, trailDiffuse: 0 });

/** Reads `{ r, g, b }`, or the three inputs that `export()` splits it into, where a negative red means none. */
export function splitColor(block: Config, name: string): Channels | undefined {
  const [r, g, b] = ['R', 'G', 'B'].map((channel) => block.at(name + channel).number());
  return readColor(block.at(name)) ?? (r === undefined || r < 0 ? undefined : [r, g ?? 1, b ?? 1, 1]);
}

/** The colour that the `particles` module draws them all in, if any, and what swings it round the hues. */
export function tint(
  block: Config,
  oscillators: readonly Oscillator[],
  inverted: boolean,
): { color?: Channels; cycle?: Conversion } {
  const type = option(block.at('colorType'), ['default', 'custom', 'hue']);
  const [r, g, b] = splitColor(block, 'customColor') ?? WHITE;
  const { hue } = startingNumbers(block, HUE, oscillators);
  if (type !== 'hue') return type === 'custom' ? { color: [r, g, b, 1] } : {};
  const [red, green, blue] = [0, 4, 2].map((shift) => clamp(Math.abs(((hue * 6 + shift) % 6) - 3) - 1, 0, 1));
  const cycle = conversion(HUE, (numbers) => {
    const phase = numbers.hue * 360 + (inverted ? 180 : 0);
    return [
      { tag: 'particle-behavior', values: { type: 'color-cycle', frequency: 0, phase, saturation: 1, lightness: 0.5 } },
    ];
  });
  return { color: [red, green, blue, 1], cycle: oscillators.length ? cycle : undefined };
}
