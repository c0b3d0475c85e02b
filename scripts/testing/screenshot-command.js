/**
 * `await executeServerCommand('screenshot', { x, y, width, height })` gives a base64 PNG of what the page shows there.
 * The clip is in CSS pixels from the viewport's corner, like `getBoundingClientRect()`. Without one it is the viewport.
 */
export const screenshotCommand = {
  name: 'screenshot-command',
  async executeCommand({ command, payload, session }) {
    if (command !== 'screenshot') return undefined;
    const page = session.browser.getPage(session.id, { readOnly: true });
    // Capturing beyond the viewport resizes the page for a moment, which the elements would see.
    const options = { encoding: 'base64', captureBeyondViewport: false };
    if (!payload) return page.screenshot(options);
    const { x, y, width, height } = payload;
    if (![x, y, width, height].every(Number.isFinite) || width <= 0 || height <= 0) {
      throw new Error(`A screenshot needs x, y and a positive width and height, but got ${JSON.stringify(payload)}.`);
    }
    const [scrollX, scrollY] = await page.evaluate('[scrollX, scrollY]');
    return page.screenshot({ ...options, clip: { x: x + scrollX, y: y + scrollY, width, height } });
  },
};
