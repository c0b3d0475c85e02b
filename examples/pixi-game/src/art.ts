import { Graphics, Texture } from 'pixi.js';

/** It points along x, as a rotation of 0 does. */
export const drawShip = (): Graphics =>
  new Graphics()
    .poly([4, 0, -16, -19, -21, -19, -13, 0, -21, 19, -16, 19])
    .fill('#7f8aa3')
    .poly([26, 0, 4, -8, -16, -7, -16, 7, 4, 8])
    .fill('#eef1f8')
    .poly([26, 0, -16, 0, -16, 7, 4, 8])
    .fill('#c2c9da')
    .ellipse(6, 0, 7, 3.2)
    .fill('#17c9b2');

/** A rough outline, in facets that are lit from one side. */
export function drawRock(radius: number): Graphics {
  const corners = Array.from({ length: 9 }, (_, i) => {
    const [angle, reach] = [(i / 9) * 2 * Math.PI, radius * (0.8 + Math.random() * 0.3)];
    return { x: Math.cos(angle) * reach, y: Math.sin(angle) * reach };
  });
  const peak = { x: -radius / 5, y: -radius / 4 };
  const rock = new Graphics();
  corners.forEach((corner, i) => {
    const lightness = 34 - 15 * Math.cos((i / 9) * 2 * Math.PI - 0.5);
    rock.poly([corner, corners[(i + 1) % 9], peak]).fill({ h: 250, s: 12, l: lightness });
  });
  return rock.poly(corners).stroke({ color: '#a9a4bd', alpha: 0.4, width: 1, join: 'round' });
}

/** A white spot that fades to its edge. */
export function createGlow(): Texture {
  const context = new OffscreenCanvas(64, 64).getContext('2d')!;
  const gradient = context.createRadialGradient(32, 32, 0, 32, 32, 32);
  for (const at of [0, 0.25, 0.5, 0.75, 1]) gradient.addColorStop(at, `rgb(255 255 255 / ${(1 - at) ** 2})`);
  context.fillStyle = gradient;
  context.fillRect(0, 0, 64, 64);
  return Texture.from(context.canvas.transferToImageBitmap());
}

export const drawChip = (): Graphics =>
  new Graphics()
    .poly([0, 6, 10, 0, 20, 8, 14, 18, 3, 16])
    .fill('#8b86a0')
    .poly([20, 8, 14, 18, 3, 16, 9, 9])
    .fill('#4c485c');
