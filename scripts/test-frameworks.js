// npm run test:frameworks [-- APP...]: builds the apps in examples/ against the packed package, and drives them.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from './chromium.js';
import { buildChecks } from './frameworks/build-checks.js';
import { pageChecks } from './frameworks/page-checks.js';
import { APPS, addPackage, copyAndInstall, copyStyle, installPackage, pack } from './frameworks/scratch.js';
import { LIMITS, within } from './frameworks/steps.js';
import { root } from './root.js';
import { Tally, print } from './testing/tally.js';

/** A step that takes longer than this many seconds is listed with its time. */
const SLOW = 10;

/** Does a step, and lists it if it is slow, so that a run which is cut short shows how far it had come. */
async function timed(step, work) {
  const start = performance.now();
  try {
    return await work();
  } finally {
    const seconds = Math.round((performance.now() - start) / 1000);
    if (seconds > SLOW) print(`     ${step}: ${seconds} s`);
  }
}

/** The results of one app, in the form that a Tally takes. `check` resolves to whether `work` passed. */
function resultsOf(name) {
  const results = { file: join(root, 'examples', name), passed: 0, skipped: 0, failures: [], logs: [] };
  async function check(behaviour, work) {
    try {
      await timed(`${name}, ${behaviour}`, work);
      results.passed++;
      return true;
    } catch (error) {
      results.failures.push({ name: behaviour, detail: error.message });
      return false;
    }
  }
  return { results, check };
}

/** A browser of its own, so that an app which jams one leaves the others unharmed. */
async function driveApp(app) {
  const browser = await launchChromium({ defaultViewport: { width: 720, height: 480 }, timeout: LIMITS.page * 1000 });
  try {
    await pageChecks(app, browser);
  } finally {
    await within(LIMITS.page, 'Closing Chromium', browser.close()).catch(() => browser.process().kill('SIGKILL'));
  }
}

async function testApps(names, scratch, given) {
  const installed = join(scratch, 'package');
  await copyStyle(scratch);
  const tarball = given ? resolve(given) : await timed('packing', () => pack(scratch));
  await timed('installing the package', () => installPackage(installed, tarball));

  const tally = new Tally();
  const queue = names.map((name) => ({ name, folder: join(scratch, name), ...resultsOf(name) }));
  async function work() {
    while (queue.length) {
      const app = queue.shift();
      const isInstalled = await app.check('installs from its lock file, with the package', async () => {
        await copyAndInstall(app);
        await addPackage(app, installed);
      });
      if (isInstalled && (await buildChecks(app))) await driveApp(app);
      tally.add(app.results);
    }
  }
  // Two apps at a time fill two cores, and keep the memory within bounds.
  await Promise.all([work(), work()]);
  return tally.finish();
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { keep: { type: 'string' }, tarball: { type: 'string' } },
  });
  const unknown = positionals.find((name) => !APPS.includes(name));
  if (unknown) throw new Error(`There is no app "${unknown}". The apps are: ${APPS.join(', ')}.`);
  // Outside the checkout, an app can't find a package that it or the tarball has failed to declare.
  const scratch = values.keep ? resolve(values.keep) : await mkdtemp(join(tmpdir(), 'particle-frameworks-'));
  await mkdir(scratch, { recursive: true });
  try {
    const names = APPS.filter((name) => !positionals.length || positionals.includes(name));
    if (!(await testApps(names, scratch, values.tarball))) process.exitCode = 1;
  } finally {
    if (!values.keep) await rm(scratch, { recursive: true, force: true });
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
