import type { ParameterTable } from '../../values/parameter.ts';
import { contourOf } from './contour.ts';
import type { Figure } from './figures.ts';
import { TEXT_ROOM, fitting, imaging, lettering } from './picture-params.ts';
import { silhouette } from './silhouette.ts';

const single = Object.fromEntries(
  Object.entries(fitting).map(([name, parameter]) => [name, { ...parameter, single: true }]),
);

/** It is sized and placed as the emitter's shape of the same name is. */
const traced = (name: string, help: string, own: ParameterTable, room: number): Figure => ({
  name,
  help,
  params: { ...own, ...single },
  contour({ box, number, pixels: read }) {
    const pixels = read!();
    const size = [pixels[0], pixels[1]];
    const fits = [number('width') / size[0], number('height') / size[1]].filter((fit) => fit > 0);
    if (!fits.length) fits.push(pixels[2], (box.width * room) / size[0], (box.height * room) / size[1]);
    const [scale, anchor] = [Math.min(...fits), [number('anchorX'), number('anchorY')]];
    const place = (value: number, i: number): number => (value - size[i % 2] * anchor[i % 2]) * scale;
    return contourOf(silhouette(pixels).map(({ points, closed }) => ({ points: points.map(place), closed })));
  },
});

/** Figures whose outlines come from pixels, which the page draws. */
export const TRACED = [
  traced('text', 'The letters of a text.', lettering, TEXT_ROOM),
  traced('image', 'An image, but for its transparent pixels.', imaging, 1),
];
