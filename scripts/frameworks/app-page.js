/* global document, window, createImageBitmap, OffscreenCanvas */

/** What Chromium says of its software GPU, and Lit of the development build that StrictMode needs. */
const NOISE = /GL Driver Message.*Performance|software WebGL|^Lit is in dev mode/;

/** Runs before the page's scripts: counts the frames that they ask for, and waits for frames without being counted. */
function watchFrames() {
  const request = window.requestAnimationFrame.bind(window);
  window.framesAsked = 0;
  window.requestAnimationFrame = (callback) => {
    window.framesAsked++;
    return request(callback);
  };
  window.passFrames = async (count) => {
    for (let i = 0; i < count; i++) await new Promise(request);
  };
}

/** How many of a PNG's pixels are clearly red, green and blue. */
async function countHues(base64) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const counts = [0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    for (const hue of [0, 1, 2]) {
      if (data[at + hue] - Math.max(data[at + ((hue + 1) % 3)], data[at + ((hue + 2) % 3)]) > 50) counts[hue]++;
    }
  }
  return counts;
}

/** An example app in a tab, worked by its controls. Every app but the game has the same ones. */
export class AppPage {
  /** Uncaught errors, and what the console was told of errors and warnings. */
  complaints = [];

  constructor(page) {
    this.page = page;
    // Each step has a limit of its own.
    page.setDefaultTimeout(0);
    page.on('pageerror', (error) => this.complaints.push(String(error)));
    page.on('console', (message) => {
      const counts = ['error', 'warn'].includes(message.type()) && !NOISE.test(message.text());
      if (counts) this.complaints.push(message.text());
    });
  }

  async open(url) {
    await this.page.evaluateOnNewDocument(watchFrames);
    await this.page.goto(url);
  }

  /** Opens a page with its scripts held back. Resolves, once its HTML has come, to a function that lets them load. */
  async openWithoutScripts(url) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await this.page.setRequestInterception(true);
    this.page.on('request', async (request) => {
      if (request.resourceType() === 'script' && new URL(request.url()).origin === new URL(url).origin) await released;
      await request.continue();
    });
    await this.page.goto(url, { waitUntil: [] });
    await this.until(() => document.querySelector('output'));
    return release;
  }

  /** Waits until `condition` holds in the page. It polls by timer, so as to ask for no frames. */
  until(condition, ...values) {
    return this.page.waitForFunction(condition, { polling: 50 }, ...values);
  }

  untilStatus(text) {
    return this.until((text) => document.querySelector('output')?.textContent.includes(text), text);
  }

  passFrames(count) {
    return this.page.evaluate((count) => window.passFrames(count), count);
  }

  /** Calls `work` in the page, with the system. */
  system(work, ...values) {
    return this.page.$eval('particle-system', work, ...values);
  }

  step(seconds) {
    return this.system((system, seconds) => system.step(seconds).then(() => system.getParticles()), seconds);
  }

  async toggle(name) {
    await this.page.click(`input[name=${name}]`);
    await this.passFrames(1);
  }

  async press(name, key) {
    await this.page.focus(`input[name=${name}]`);
    await this.page.keyboard.press(key);
    await this.passFrames(1);
  }

  /** Replaces a field's text in one edit. */
  async fill(name, text) {
    await this.page.focus(`input[name=${name}]`);
    await this.page.$eval(`input[name=${name}]`, (input) => input.select());
    await this.page.keyboard.sendCharacter(text);
    await this.passFrames(1);
  }

  /** How many pixels of an element are clearly red, green and blue. */
  async hues(selector) {
    const png = await (await this.page.$(selector)).screenshot({ encoding: 'base64' });
    return this.page.evaluate(countHues, png);
  }

  /** The fountains that show in a screenshot, by their colours. */
  async fountains() {
    const counts = await this.hues('particle-system');
    return ['rose', 'mint', 'sky'].filter((_, hue) => counts[hue] > 500);
  }
}
