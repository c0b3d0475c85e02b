// What the tests of real input, fired effects and other documents share.
import { SCRIPT } from './site.js';

/** The library as `fx`, with `dot`: a red square of 20 px that stays until it is stopped, and `blip`, which ends by itself. */
export const LIBRARY = `${SCRIPT}<script type="module">
  import * as fx from './dist/particle-elements.js';
  const square = (more) =>
    '<particle-emitter burst="1" speed="0" size="20" color="red" opacity="1" texture="square" ' + more + '></particle-emitter>';
  fx.definePreset('dot', square('lifetime="infinite"'));
  fx.definePreset('blip', square('lifetime="0.1"'));
  globalThis.fx = fx;
</script>`;

/** Waits until a pixel of the window has a colour. A screenshot sees what a user does, the top layer too. */
export async function untilPixel(page, x, y, color) {
  let seen;
  for (let tries = 0; tries < 150; tries++) {
    const png = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
    seen = await page.evaluate(
      async (png, x, y) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
        context.drawImage(await createImageBitmap(new Blob([bytes])), -x, -y);
        return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].join();
      },
      png,
      x,
      y,
    );
    if (seen === color.join()) return;
  }
  throw new Error(`The pixel at ${x}, ${y} is ${seen}, and not ${color}.`);
}
