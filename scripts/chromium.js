import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { packagedChromium } from './packaged-chromium.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];

const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  // Each window would load its address bar's pop-ups as pages, which costs more than most tests do.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

// WebGL2 and WebGPU on SwiftShader. With only some of these, the WebGPU device is lost at the first frame.
const SOFTWARE_GPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
];

const MACHINE_GPU_FLAGS = ['--enable-gpu', '--enable-unsafe-swiftshader'];

function usualPlaces(env) {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (process.platform === 'win32') {
    const programs = [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ];
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
    return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  }
  return ['/usr/bin/chromium', '/usr/bin/google-chrome', '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of the machine's own Chromium, if it has one: CHROME_PATH, then PATH, then the usual places. `.ci/run` asks too. */
export function findInstalledChromium(env = process.env) {
  if (env.CHROME_PATH) {
    if (isExecutable(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", which is not an executable file.`);
  }
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + suffix)));
  return [...onPath, ...usualPlaces(env)].find(isExecutable);
}

/**
 * A Chromium, as Puppeteer's launch options: the machine's own, or else the one from npm.
 * `CHROME_PATH=packaged` asks for the one from npm.
 */
export async function findChromium() {
  const executablePath = process.env.CHROME_PATH === 'packaged' ? undefined : findInstalledChromium();
  return executablePath ? { executablePath, headless: true } : packagedChromium();
}

/**
 * Starts a headless Chromium and resolves to Puppeteer's `Browser`.
 * It draws in software, so that pixels are the same everywhere, unless `machineGpu` is set.
 */
export async function launchChromium({ machineGpu = false, args = [], ...options } = {}) {
  const { launch } = await import('puppeteer-core');
  return launch({
    ...(await findChromium()),
    ...options,
    args: [
      ...QUIET_FLAGS,
      ...(machineGpu ? MACHINE_GPU_FLAGS : SOFTWARE_GPU_FLAGS),
      '--js-flags=--expose-gc',
      // Chromium refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  });
}
