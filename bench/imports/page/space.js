import { Config } from '../../../src/formats/importers/config.ts';
import { FIELD_OF_VIEW, viewOf } from '../../../src/formats/importers/space/view.ts';

/** The camera that an importer chooses for a config, in world units with z away from the viewer. */
export async function cameraFor(readSources, config, box) {
  const sources = await readSources(new Config(config), { box, textures: [], image: async () => undefined });
  const { center, scale, pitch, perspective } = viewOf(sources, box);
  const [distance, tilt] = [perspective / scale, (pitch * Math.PI) / 180];
  const eye = [center[0], center[1] - distance * Math.sin(tilt), center[2] - distance * Math.cos(tilt)];
  return { eye, target: center, distance, fieldOfView: FIELD_OF_VIEW };
}

/** A white disc that fades outwards, for a peer that is given no image. */
export function softDisc() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = pen.createRadialGradient(32, 32, 0, 32, 32, 32);
  for (let i = 0; i <= 8; i++) pen.fillStyle.addColorStop(i / 8, `rgb(255 255 255 / ${(1 - (i / 8) ** 2) ** 2})`);
  pen.fillRect(0, 0, 64, 64);
  return canvas;
}

/** Whether a point on screen is within a box's breadth of the box. One beside the viewer is flung too far to average. */
export const isNear = ({ x, y }, { width, height }) =>
  Math.abs(x - width / 2) < width * 1.5 && Math.abs(y - height / 2) < height * 1.5;
