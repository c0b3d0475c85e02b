import { launchChromium } from '../chromium.js';

/**
 * A Web Test Runner launcher that gives each file a new page, alone in its window. The stock one opens tabs, of which only the
 * front one gets animation frames, and reuses them, so emulated media and held buttons leak into the next file.
 */
export class WindowLauncher {
  name = 'Chromium';
  // The stock commands (mouse, keys, viewport, media) look for this, then call getPage().
  type = 'puppeteer';
  #browser;
  #pages = new Map();
  /** Windows with no page in them. Each keeps the modules that it has fetched and compiled. */
  #idle = [];

  async startSession(id, url) {
    this.#browser ??= launchChromium();
    const context = this.#idle.pop() ?? (await (await this.#browser).createBrowserContext());
    const page = await context.newPage();
    this.#pages.set(id, page);
    await page.goto(url, { timeout: 0 });
  }

  async stopSession(id) {
    const page = this.getPage(id);
    this.#pages.delete(id);
    const context = page.browserContext();
    for (const each of await context.pages()) await each.close();
    this.#idle.push(context);
    return {};
  }

  async stop() {
    const browser = await this.#browser?.catch(() => undefined);
    await browser?.close();
  }

  isActive(id) {
    return this.#pages.has(id);
  }

  getPage(id) {
    return this.#pages.get(id);
  }

  getBrowserUrl(id) {
    return this.getPage(id).url();
  }
}
