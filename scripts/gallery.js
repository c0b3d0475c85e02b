// Serves the gallery on loopback, with the library from dist/.
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTopics } from '../stories/topics.js';
import './register-typescript.js';
import { root } from './root.js';
import { serve } from './serve.js';

const PORT = 8080;

/** Where each folder goes in the site. */
const FOLDERS = { gallery: '.', dist: 'dist', 'stories/assets': 'assets' };

if (!existsSync(join(root, 'dist/particle-elements.js'))) {
  console.error('There is no dist/particle-elements.js. Run "npm start", which builds it.');
  process.exit(1);
}

const site = mkdtempSync(join(tmpdir(), 'particle-gallery-'));
process.on('exit', () => rmSync(site, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

for (const [from, to] of Object.entries(FOLDERS)) cpSync(join(root, from), join(site, to), { recursive: true });
writeFileSync(join(site, 'topics.json'), JSON.stringify(await readTopics()));

const { url } = await serve(site, { port: PORT }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve(site);
});
console.log(`The gallery is at ${url}/`);
