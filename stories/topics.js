import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { root } from '../scripts/root.js';

/** Topics that come before the rest, which are in the order of the alphabet. */
const FIRST = ['presets', 'emitters', 'forces'];

/** A file of demos. Node must be able to load TypeScript, which a demo may import. */
export async function readTopic(file, version = '') {
  const name = basename(file, '.js');
  const { default: demos } = await import(`${pathToFileURL(file)}?${version}`);
  if (!Array.isArray(demos) || !demos.every((demo) => demo.title && demo.markup)) {
    throw new Error(`${file}: expected a default export of [{ title, markup, tag?, module? }].`);
  }
  return { name, title: name[0].toUpperCase() + name.slice(1).replaceAll('-', ' '), demos };
}

export async function readTopics() {
  const files = globSync('*.js', { cwd: join(root, 'stories/demos'), absolute: true }).sort();
  const rank = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);
  return (await Promise.all(files.map((file) => readTopic(file)))).sort((a, b) => rank(a) - rank(b));
}
