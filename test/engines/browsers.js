// Starts each engine, and gives one page of it with the part of Puppeteer's interface that the tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import process from 'node:process';
import { launch } from 'puppeteer-core';
import { Builder } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { globSync } from 'tinyglobby';
import { launchChromium } from '../../scripts/chromium.js';

const WINDOW = { width: 900, height: 760 };
const PATIENCE_MS = 180_000;

function need(what, path) {
  if (!path) throw new Error(`${what} is not installed. On Debian, run .ci/install-browsers as root.`);
  return path;
}

function findCommand(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return need(names[0], names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync));
}

/** Neither Firefox nor WebKit has WebGL2 without a display. Each has its own, and so its own mouse and focus. */
async function onDisplay(start) {
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1024x900x24'];
  const server = spawn(findCommand('Xvfb'), flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE_MS) });
    const { page, close } = await start({ ...process.env, DISPLAY: `:${parseInt(number)}`, GDK_BACKEND: 'x11' });
    return { page, close: () => close().finally(() => server.kill()) };
  } catch (error) {
    server.kill();
    throw error;
  }
}

async function startWebKit(env) {
  const [found] = globSync('{lib/*-linux-*,libexec}/webkit*gtk-*/MiniBrowser', { cwd: '/usr', absolute: true });
  const options = { binary: need("WebKitGTK's MiniBrowser", found), args: ['--automation'] };
  const service = new DriverService.Builder(findCommand('WebKitWebDriver'))
    .setHostname('127.0.0.1')
    .addArguments('--host=127.0.0.1')
    .setEnvironment(env)
    .build();
  try {
    const driver = await new Builder()
      .disableEnvironmentOverrides()
      .usingServer(await service.start(PATIENCE_MS))
      .withCapabilities({
        browserName: 'MiniBrowser',
        timeouts: { script: PATIENCE_MS },
        'webkitgtk:browserOptions': options,
      })
      .build();
    await driver.manage().window().setRect(WINDOW);
    const moved = (x, y) => driver.actions({ async: true }).move({ x, y, duration: 0 });
    const page = {
      goto: (url) => driver.get(url),
      evaluate: (script, ...values) => driver.executeScript(script, ...values),
      screenshot: () => driver.takeScreenshot(),
      mouse: { move: (x, y) => moved(x, y).perform(), click: (x, y) => moved(x, y).press().release().perform() },
    };
    return { page, close: () => driver.quit().finally(() => service.kill()) };
  } catch (error) {
    await service.kill();
    throw error;
  }
}

/** Firefox's own background requests go to the test's server, which refuses them. */
function loopbackOnly(url) {
  const { hostname, port } = new URL(url);
  return {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disabled': true,
  };
}

async function pageOf(browser) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return { page, close: () => browser.close() };
}

const startFirefox = (env, url) =>
  launch({
    browser: 'firefox',
    executablePath: findCommand('firefox-esr', 'firefox'),
    headless: false,
    env,
    timeout: PATIENCE_MS,
    defaultViewport: WINDOW,
    extraPrefsFirefox: { ...loopbackOnly(url), 'webgl.force-enabled': true },
  }).then(pageOf);

/** Each takes the address of the test's server, and resolves to `{ page, close }`. */
export const ENGINES = {
  WebKit: () => onDisplay(startWebKit),
  Firefox: (url) => onDisplay((env) => startFirefox(env, url)),
  Chromium: () => launchChromium({ defaultViewport: WINDOW }).then(pageOf),
};
