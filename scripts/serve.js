import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
};

async function answer(folder, url) {
  const { pathname, search } = new URL(url, 'http://localhost');
  const names = decodeURIComponent(pathname).split(/[/\\]/);
  // This keeps out ".." as well as hidden files such as .git.
  if (names.some((name) => name.startsWith('.'))) throw new Error('Hidden path');
  let file = join(folder, ...names);
  if ((await stat(file)).isDirectory()) {
    // Relative links in a folder's page need the closing slash.
    if (!pathname.endsWith('/'))
      return { status: 302, headers: { location: `./${pathname.split('/').at(-1)}/${search}` } };
    file = join(file, 'index.html');
  }
  const type = TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream';
  return { status: 200, headers: { 'content-type': type }, body: await readFile(file) };
}

/**
 * Serves the files in `folder` on loopback, by default on a free port, with `headers` on every response.
 * What it lacks is looked for in the folder `fallback`, if there is one.
 * Resolves to `{ url, close }`, where `url` has no closing slash.
 */
export async function serve(folder, { port = 0, headers = {}, fallback } = {}) {
  const server = createServer(async (request, response) => {
    const reply = await answer(folder, request.url)
      .catch((error) => (fallback ? answer(fallback, request.url) : Promise.reject(error)))
      .catch(() => ({ status: 404, body: 'Not found' }));
    response.writeHead(reply.status, { 'cache-control': 'no-store', ...reply.headers, ...headers }).end(reply.body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
