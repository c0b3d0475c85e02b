// npm run bench [-- NAME…] runs bench/cases/NAME.js, or all of them, and writes bench/results.json.
// With --write it also puts the figures in docs/performance.md.
// A case's default export resolves to `{ measured, results }`: see report.js.
// A case named gpu-… needs WebGPU, and gets the software adapter where the machine offers none.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/chromium.js';
import { install } from '../scripts/install.js';
import { root } from '../scripts/root.js';
import { serve } from '../scripts/serve.js';
import { writeFigures } from './figures.js';
import { judge, printCase, printMachine } from './report.js';

const bench = import.meta.dirname;

// In an isolated page performance.now() ticks every 5 µs, not every 100 µs.
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

function chooseCases(names) {
  const all = readdirSync(join(bench, 'cases')).map((file) => basename(file, '.js'));
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no case "${unknown}". The cases are ${all.join(', ')}.`);
  return names.length > 0 ? names : all;
}

/** Gives the page `threadTime()`: the milliseconds for which its main thread has had a processor. */
async function exposeThreadTime(page) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  await page.exposeFunction('threadTime', async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  });
}

async function inFreshPage(url, use, machineGpu = true) {
  const browser = await launchChromium({
    machineGpu,
    args: ['--enable-precise-memory-info'],
    protocolTimeout: 900_000,
  });
  try {
    const page = await browser.newPage();
    page.on('console', (message) => {
      // Drivers remark on stalls and long frames, which cases cause on purpose.
      if (['error', 'warn'].includes(message.type()) && !message.text().includes('OpenGL, Performance'))
        console.error(message.text());
    });
    page.on('pageerror', (error) => console.error(error));
    await exposeThreadTime(page);
    await page.goto(url);
    if (!(await page.evaluate('crossOriginIsolated'))) throw new Error('The page is not cross-origin isolated.');
    return await use(page);
  } finally {
    await browser.close();
  }
}

async function describeMachine(page) {
  const gpu = await page.evaluate(() => {
    const gl = new globalThis.OffscreenCanvas(1, 1).getContext('webgl2');
    return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL) ?? 'none';
  });
  const versionOf = (folder, name) =>
    JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'))).version;
  return {
    cpu: cpus()[0]?.model,
    cores: availableParallelism(),
    browser: await page.browser().version(),
    gpu,
    isSoftwareGpu: /swiftshader|llvmpipe|software|basic render/i.test(gpu),
    peers: { '@cazala/party': versionOf(bench, '@cazala/party'), 'pixi.js': versionOf(root, 'pixi.js') },
  };
}

async function findAdapter(url) {
  const describe = async () => {
    const info = (await globalThis.navigator.gpu?.requestAdapter())?.info;
    return info && { name: `${info.vendor} ${info.architecture}`, isSoftware: info.isFallbackAdapter };
  };
  for (const machineGpu of [true, false]) {
    const adapter = await inFreshPage(url, (page) => page.evaluate(describe), machineGpu);
    if (adapter) return { ...adapter, machineGpu };
  }
}

async function runCase(name, site, url, { webgpu }) {
  const needsWebgpu = name.startsWith('gpu-');
  if (needsWebgpu && !webgpu) throw new Error('This Chromium has no WebGPU adapter.');
  const { build } = await import('esbuild');
  const entryPoints = [join(bench, 'cases', `${name}.js`)];
  await build({
    entryPoints,
    outdir: site,
    bundle: true,
    // Peers get the library's copy of Pixi, as they would in a game.
    absWorkingDir: root,
    alias: { 'pixi.js': 'pixi.js' },
    splitting: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'silent',
  });
  const { measured, results } = await inFreshPage(
    url,
    (page) => page.evaluate(`import('/${name}.js').then((module) => module.default())`),
    !needsWebgpu || webgpu.machineGpu,
  );
  return { measured, results: results.map(judge) };
}

async function run(names, { write }) {
  install();
  install(bench);
  const site = mkdtempSync(join(tmpdir(), 'particle-elements-bench-'));
  writeFileSync(join(site, 'index.html'), '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">');
  const server = await serve(site, { headers: ISOLATION });
  try {
    const machine = { ...(await inFreshPage(server.url, describeMachine)), webgpu: await findAdapter(server.url) };
    printMachine(machine);
    const cases = {};
    for (const name of names) {
      cases[name] = await runCase(name, site, server.url, machine).catch((error) => ({ error: error.message }));
      printCase(name, cases[name]);
      if (cases[name].error) process.exitCode = 1;
    }
    writeFileSync(join(bench, 'results.json'), `${JSON.stringify({ date: new Date(), machine, cases }, null, 2)}\n`);
    if (write) await writeFigures(join(root, 'docs/performance.md'), machine, cases, chooseCases([]));
  } finally {
    await server.close();
    rmSync(site, { recursive: true });
  }
}

try {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } });
  await run(chooseCases(positionals), values);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
