import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { cachedFolder } from './cache.js';
import { root } from './root.js';

const PACKAGE = join(root, 'node_modules/@sparticuz/chromium');

// The package's own loader unpacks to fixed names in the shared temporary folder, and leaves NSS out except on AWS.
async function unpack(folder) {
  const inflate = async (name) => brotliDecompressSync(await readFile(join(PACKAGE, 'bin', name)));
  await writeFile(join(folder, 'chromium'), await inflate('chromium.br'), { mode: 0o755 });
  for (const archive of ['swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-f', '-', '-C', folder], { input: await inflate(archive) });
  }
  await writeFile(
    join(folder, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
}

/** Puppeteer's launch options for the Chromium inside @sparticuz/chromium, with the libraries and fonts that it ships. */
export async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium was found. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.');
  }
  const { version } = JSON.parse(await readFile(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = await cachedFolder(`chromium-${version}`, unpack);
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= folder;
  return { executablePath: join(folder, 'chromium'), headless: 'shell', env };
}
