// The work that every renderer does: small textured quads, each with its own colour and rotation.
import { HEIGHT, WIDTH } from './scene.js';

export const SIZE = 4;
export const COLORS = ['#ff4000', '#ffd700', '#0099ff'];
/** Degrees a second. */
export const SPIN = 90;

/** A translucent diamond, so that 100,000 of them don't fill the canvas solid and coverage can be compared. */
export function spriteCanvas() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
  const context = canvas.getContext('2d');
  context.fillStyle = '#fff8';
  context.fill(new Path2D('M4 0 8 4 4 8 0 4z'));
  return canvas;
}

const reader = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true });

/** Reading a canvas waits until the GPU has finished with it. */
function read(canvas, width, height) {
  reader.clearRect(0, 0, width, height);
  reader.drawImage(canvas, 0, 0, width, height, 0, 0, width, height);
  return reader.getImageData(0, 0, width, height).data;
}

export const finish = (canvas) => void read(canvas, 1, 1);

/** The mean opacity of a frame, from 0 to 1. */
export async function coverage({ draw, canvas }) {
  await draw();
  const pixels = read(canvas, WIDTH, HEIGHT);
  let sum = 0;
  for (let alpha = 3; alpha < pixels.length; alpha += 4) sum += pixels[alpha];
  return sum / (255 * WIDTH * HEIGHT);
}

/** A contender that times one frame. The particles move first, untimed, so that each frame has new data to upload. */
export const frameTime =
  ({ move, draw, canvas }) =>
  async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    move();
    const start = performance.now();
    await draw();
    const submitted = performance.now();
    finish(canvas);
    return { 'main thread': submitted - start, 'whole frame': performance.now() - start };
  };
