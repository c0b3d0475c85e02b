// npm run test:frameworks [-- APP...]: builds the apps in examples/ against the packed package, and drives them.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from './chromium.js';
import { buildChecks } from './frameworks/build-checks.js';
import { pageChecks } from './frameworks/page-checks.js';
import { APPS, addPackage, copyAndInstall, copyStyle, pack } from './frameworks/scratch.js';
import { root } from './root.js';
import { Tally } from './testing/tally.js';

/** The results of one app, in the form that a Tally takes. `check` resolves to whether `work` passed. */
function resultsOf(name) {
  const results = { file: join(root, 'examples', name), passed: 0, skipped: 0, failures: [], logs: [] };
  async function check(behaviour, work) {
    try {
      await work();
      results.passed++;
      return true;
    } catch (error) {
      results.failures.push({ name: behaviour, detail: error.message });
      return false;
    }
  }
  return { results, check };
}

async function testApps(names, scratch, given) {
  const apps = names.map((name) => ({ name, folder: join(scratch, name), ...resultsOf(name) }));
  await copyStyle(scratch);
  const tarball = given ? Promise.resolve(resolve(given)) : pack(scratch);
  const installs = apps.map((app) =>
    app.check('installs from its lock file, with the tarball', async () => {
      await copyAndInstall(app);
      await addPackage(app, await tarball);
    }),
  );
  await Promise.allSettled([tarball, ...installs]);
  await tarball;

  // Two builds at a time fill two cores, and keep the memory within bounds.
  const queue = [...apps.entries()];
  async function work() {
    while (queue.length) {
      const [index, app] = queue.shift();
      app.isBuilt = (await installs[index]) && (await buildChecks(app));
    }
  }
  await Promise.all([work(), work()]);

  const tally = new Tally();
  const browser = await launchChromium({ defaultViewport: { width: 720, height: 480 }, protocolTimeout: 60_000 });
  try {
    for (const app of apps) {
      if (app.isBuilt) await pageChecks(app, browser);
      tally.add(app.results);
    }
  } finally {
    await browser.close();
  }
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
