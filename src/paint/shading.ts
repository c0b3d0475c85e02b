import { rgba, type Color } from '../kernel/color.ts';
import type { Float, FloatLike } from '../kernel/graph.ts';

export const scaleColor = ([r, g, b, a]: Color, by: FloatLike): Color =>
  rgba(r.mul(by), g.mul(by), b.mul(by), a.mul(by));

export const meanColor = (colors: readonly Color[]): Color =>
  scaleColor(
    colors.reduce((sum, [r, g, b, a]) => rgba(sum[0].add(r), sum[1].add(g), sum[2].add(b), sum[3].add(a))),
    1 / colors.length,
  );

/** By the weights of Rec. 709. */
export const luminance = ([r, g, b]: Color): Float => r.mul(0.2126).add(g.mul(0.7152)).add(b.mul(0.0722));

export const brightest = ([r, g, b]: Color): Float => r.max(g).max(b);

/** For a blend that adds light: alpha is as low as the premultiplied colour allows, so the page shows through. */
export const asLight = (color: Color): Color => [color[0], color[1], color[2], brightest(color)];
