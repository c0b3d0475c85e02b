// Builds the playground into playground/dist. With --serve, it then serves that on loopback, and the
// checkout behind it, so that a page saved there can load dist/.
import { join } from 'node:path';
import './register-typescript.js';
import { root } from './root.js';
import { serve } from './serve.js';

const PORT = 8080;

const site = join(root, 'playground/dist');
const { buildPlayground } = await import('./playground/build.js');
await buildPlayground(site);

if (process.argv.includes('--serve')) {
  const { url } = await serve(site, { port: PORT, fallback: root }).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return serve(site, { fallback: root });
  });
  console.log(`The playground is at ${url}/`);
}
