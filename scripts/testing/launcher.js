import { setTimeout } from 'node:timers/promises';
import { launchChromium } from '../chromium.js';

/**
 * A Web Test Runner launcher that loads each file as a new document, alone in its window. The stock one opens tabs, of which
 * only the front one gets animation frames, and lets emulated media and held buttons leak into the next file.
 */
export class WindowLauncher {
  name = 'Chromium';
  // The stock commands (mouse, keys, viewport, media) look for this, then call getPage().
  type = 'puppeteer';
  #browser;
  #sessions = new Map();
  /** Windows whose file has ended. A new page costs more than most files do, so the next file takes one over. */
  #idle = [];
  /** How long each session that has ended took, by its id. */
  seconds = new Map();

  async #launch() {
    // A page that is kept for "Back" would keep its GPU contexts.
    const browser = await launchChromium({ args: ['--disable-back-forward-cache'] });
    // If it crashes, only the files that were running fail.
    browser.once('disconnected', () => {
      this.#browser = undefined;
      this.#idle = [];
    });
    return browser;
  }

  async startSession(id, url) {
    const start = performance.now();
    this.#browser ??= this.#launch();
    const idle = this.#idle.pop();
    const context = idle?.context ?? (await (await this.#browser).createBrowserContext());
    const page = idle?.page ?? (await context.newPage());
    const session = { context, page, start, isReusable: true };
    this.#sessions.set(id, session);
    await page.goto(url, { timeout: 0 });
  }

  async stopSession(id) {
    const { context, page, start, isReusable } = this.#sessions.get(id);
    this.#sessions.delete(id);
    this.seconds.set(id, (performance.now() - start) / 1000);
    const kept = isReusable && (await responds(page)) ? page : undefined;
    for (const each of await context.pages()) if (each !== kept) await each.close();
    this.#idle.push({ context, page: kept });
    return {};
  }

  async stop() {
    const browser = await this.#browser?.catch(() => undefined);
    await browser?.close();
  }

  isActive(id) {
    return this.#sessions.has(id);
  }

  /** A command may leave a page changed, so that page is closed after its file, unless the command is `readOnly`. */
  getPage(id, { readOnly = false } = {}) {
    const session = this.#sessions.get(id);
    if (session && !readOnly) session.isReusable = false;
    return session?.page;
  }

  getBrowserUrl(id) {
    return this.getPage(id, { readOnly: true }).url();
  }
}

/** False for a page that has crashed, or is stuck in a loop. */
function responds(page) {
  const answer = page.evaluate('true').catch(() => false);
  return Promise.race([answer, setTimeout(5000, false, { ref: false })]);
}
