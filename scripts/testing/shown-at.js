/* global createImageBitmap, OffscreenCanvas */

/** The colours that a Puppeteer page shows at points, in device pixels, each as "r,g,b". */
export async function shownAt(page, ...points) {
  const png = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  return page.evaluate(
    async (png, points) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);
      return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
    },
    png,
    points,
  );
}
