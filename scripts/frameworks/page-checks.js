/* global document, window */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { serve } from '../serve.js';
import { AppPage } from './app-page.js';
import { GAME } from './game-checks.js';
import { HYDRATION, NEXT, expectProps } from './hydration-checks.js';
import { LIMITS, within } from './steps.js';

const ALL = ['rose', 'mint', 'sky'];

const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `Expected ${expected} ± ${tolerance}, but got ${actual}.`);

/** These run in order on one page, which is paused from the first until the last. */
const BEHAVIOURS = {
  async 'a bound boolean pauses it'(app) {
    await app.toggle('paused');
    const before = await app.step(2);
    await app.passFrames(3);
    assert.ok(before.length > 0);
    assert.deepEqual(await app.system((system) => system.getParticles()), before);
  },

  async 'each listed emitter draws in its bound colours'(app, { folder }) {
    await app.page.screenshot({ path: `${folder}.png` });
    assert.deepEqual(await app.fountains(), ALL);
  },

  async 'a bound number changes the rate, and the living particles stay'(app) {
    const before = await app.step(0);
    await app.press('rate', 'ArrowRight');
    assert.deepEqual(await app.step(0), before);
    const old = new Set(before.map(({ id }) => id));
    const born = (await app.step(1)).filter(({ id }) => !old.has(id));
    // Three emitters, at 120 a second and one notch of 60.
    near(born.length, 3 * 180, 3);
  },

  async 'a conditional force acts only while it is rendered'(app) {
    async function drift() {
      await app.system((system) => system.setParticles([{ x: 10, y: 10, size: 1, mass: 7 }]));
      return (await app.step(0.5)).find(({ mass }) => mass === 7).vx;
    }
    await app.toggle('wind');
    near(await drift(), 120 * 0.5, 0.01);
    await app.toggle('wind');
    near(await drift(), 0, 0.01);
  },

  async 'an emitter leaves and rejoins a list, and the others keep their particles'(app) {
    // A particle's `emitter` is a place in the list, which moves up.
    const inMiddle = (particles) =>
      particles.filter(({ x }) => Math.abs(x - 360) < 60).map(({ emitter, ...rest }) => rest);
    await app.system((system) => system.clear());
    const before = inMiddle(await app.step(0.5));
    await app.toggle('rose');
    assert.ok(before.length > 0);
    assert.deepEqual(inMiddle(await app.step(0)), before);
    await app.step(3);
    assert.deepEqual(await app.fountains(), ['mint', 'sky']);
    await app.toggle('rose');
    await app.step(1);
    assert.deepEqual(await app.fountains(), ALL);
  },

  async 'a method is called through a reference, and its promise updates the app'(app) {
    const before = await app.step(0);
    await app.page.click('button');
    assert.equal((await app.step(0)).length, before.length + 200);
    await app.step(1.5);
    await app.untilStatus('The burst has faded');
  },

  async "a child's particle-error reaches the app's handler, with its detail"(app) {
    const earlier = app.complaints.splice(0);
    await app.fill('size', 'huge');
    await app.untilStatus('<particle-emitter size="huge">');
    await app.fill('size', '10');
    app.complaints = [...earlier, ...app.complaints.filter((text) => !text.includes('size="huge"'))];
  },

  async 'unmounting frees the particles and ends the frames, and mounting again draws'(app) {
    await app.toggle('paused');
    const old = await app.page.$('particle-system');
    await app.toggle('shown');
    await app.until((system) => !system.isConnected && system.count === 0, old);
    await app.until(async () => {
      const before = window.framesAsked;
      await window.passFrames(10);
      return before > 0 && window.framesAsked === before;
    });
    await app.toggle('shown');
    await app.until(() => document.querySelector('particle-system').count > 0);
    await app.toggle('paused');
    await app.step(1);
    assert.deepEqual(await app.fountains(), ALL);
  },
};

async function checkZone(app) {
  const checks = () => app.page.$eval('app-root', ({ dataset }) => Number(dataset.checks));
  const newest = () => app.system(async (system) => (await system.getParticles()).at(-1).id);
  await app.until(() => window.Zone && document.querySelector('particle-system').count > 0);
  const [before, id] = [await checks(), await newest()];
  await app.page.mouse.move(100, 200);
  await app.page.mouse.move(600, 250, { steps: 10 });
  await app.passFrames(10);
  assert.ok((await newest()) > id, 'The system was not playing.');
  assert.equal(await checks(), before);
  await app.press('rate', 'ArrowRight');
  await app.press('rate', 'ArrowLeft');
  assert.ok((await checks()) > before, 'The app does not count its checks.');
}

/** Importing a module again resolves only once its top level has run to the end. */
async function checkTopLevelAwait(app) {
  await app.page.evaluate(() => {
    import(document.querySelector('script[type=module]').src).then(() => (window.hasRun = true));
  });
  await app.until(() => window.hasRun);
}

/** The steps of the app that each framework has. */
const fountains = (path, more) => ({
  async "particle-ready reaches the app's handler"(app, { url }) {
    await app.open(url + path);
    await app.untilStatus('Ready');
  },
  ...more,
  ...BEHAVIOURS,
});

const RENDERED_ON_A_SERVER = [
  { label: 'hydrated, ', steps: fountains('/', { 'arrays and numbers reach the elements': expectProps }) },
  { label: 'hydrated late, ', steps: HYDRATION },
];

const PLAIN_TAGS = {
  async 'handlers, arrays and numbers reach the elements'(app, { url }) {
    await app.open(`${url}/tags.html`);
    await app.untilStatus('Ready');
    await expectProps(app);
  },
};

/** For each app, its visits: the steps to take in one tab, and the folder to serve if that isn't the build. */
const VISITS = {
  angular: [{ steps: fountains('/', { 'frames and pointer moves start no change detection': checkZone }) }],
  html: [
    { steps: fountains('/', { '`await system.ready` resolves at the top level': checkTopLevelAwait }) },
    {
      label: 'with no bundler, ',
      served: '..',
      steps: fountains('/html/', { '`await system.ready` resolves at the top level': checkTopLevelAwait }),
    },
  ],
  next: [{ steps: NEXT }, { label: 'hydrated late, ', steps: HYDRATION }],
  'pixi-game': [{ steps: GAME }],
  react: [...RENDERED_ON_A_SERVER, { label: 'with plain tags, ', steps: PLAIN_TAGS }],
  svelte: RENDERED_ON_A_SERVER,
  vue: RENDERED_ON_A_SERVER,
};

async function visit({ folder, check }, browser, { label = '', served = 'dist', steps }) {
  const server = await serve(join(folder, served));
  const app = new AppPage(await browser.newPage());
  try {
    for (const [behaviour, work] of Object.entries(steps)) {
      const step = () => within(LIMITS.page, 'This step', work(app, { url: server.url, folder }));
      // Each starts where the last has left off, so after a failure the rest would only wait out their limits.
      if (!(await check(label + behaviour, step))) break;
    }
    await check(`${label}nothing else is thrown or warned of`, () => assert.deepEqual(app.complaints, []));
  } finally {
    await server.close();
    await check(`${label}its tab closes`, () => within(LIMITS.page, 'This step', app.page.close()));
  }
}

/** Drives an app in the browser. */
export async function pageChecks(app, browser) {
  for (const each of VISITS[app.name]) await visit(app, browser, each);
}
