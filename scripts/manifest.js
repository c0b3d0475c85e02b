// npm run manifest [-- --check]: generates what derives from the parameter tables and the elements' JSDoc.
import { parseArgs } from 'node:util';
import './register-typescript.js';
import { root } from './root.js';

try {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  // These import TypeScript, which Node can load only once the import above has run.
  const { readElements } = await import('./manifest/elements.js');
  const { findStale, generate, update } = await import('./manifest/outputs.js');
  const files = await generate(readElements());
  const stale = findStale(files, root);
  if (check && stale.length) throw new Error(`These are stale. Run "npm run manifest".\n  ${stale.join('\n  ')}`);
  update(files, root, stale);
  for (const path of stale) console.log(`${files.has(path) ? 'Wrote' : 'Removed'} ${path}`);
} catch (error) {
  console.error(error.constructor === Error ? error.message : error);
  process.exitCode = 1;
}
