// A page that fetches the sources one by one spends longer on that than on its tests. So the test files and all that they
// import go in one script, which the browser compiles once. A module in it still runs only when a page first imports it.
import { readFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { join, relative, sep } from 'node:path';
import { build, formatMessages } from 'esbuild';
import { root } from '../root.js';
import { sourceOfOwnEntry } from '../source-server.js';

const urlOf = (file) => `/${relative(root, file).replaceAll(sep, '/')}`;

/** Keeps the meaning that addresses have when each module is served at its own path. */
const servedPaths = {
  name: 'served-paths',
  setup(bundler) {
    bundler.onResolve({ filter: /^\/__web-/ }, () => ({ external: true }));
    bundler.onResolve({ filter: /^(\/|particle-elements)/ }, ({ path }) => {
      const url = path.startsWith('/') ? path : sourceOfOwnEntry(path);
      return url && { path: join(root, url) };
    });
    bundler.onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
      if (urlOf(path).includes('/node_modules/')) return undefined;
      const address = `(location.origin + ${JSON.stringify(urlOf(path))})`;
      const contents = (await readFile(path, 'utf8')).replaceAll('import.meta.url', address);
      return { contents, loader: 'default' };
    });
  },
};

/** esbuild makes `import()` resolve in a microtask, which would hide code that doesn't wait for what loads lazily. */
const INLINED_IMPORT = /Promise\.resolve\(\)(?=\.then\(\(\) => \(init_)/g;
/** Imports that are asked for together arrive together, in a later task. Tests may hold the timers. */
const NEXT_TASK = `let __arrival;
const __waitForImport = () => (__arrival ??= new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    __arrival = undefined;
    resolve();
  };
  port2.postMessage(null);
}));`;

async function bundle(files) {
  const imports = files.map(urlOf).map((url) => `${JSON.stringify(url)}: () => import(${JSON.stringify(`.${url}`)})`);
  const { outputFiles } = await build({
    absWorkingDir: root,
    stdin: { contents: `export default { ${imports.join(',\n')} };`, resolveDir: root },
    outfile: 'bundle.js',
    write: false,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // Without the "development" condition, Lit is in production mode.
    conditions: ['production'],
    // Every import runs, whatever a package's `sideEffects` says.
    ignoreAnnotations: true,
    banner: { js: NEXT_TASK },
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    plugins: [servedPaths],
  });
  const [map, code] = ['.map', '.js'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  // The replacement has the same length, so the map holds.
  return { code: Buffer.from(code.replace(INLINED_IMPORT, '__waitForImport()')), map };
}

/** Serves browser test files from a bundle, and maps places in it back to the sources. */
export class TestBundle {
  #bundles = [];
  /** A test file's path → the module that is served in its place. */
  #stubs = new Map();

  /** Bundles `files`. One that can't be bundled throws the reason in its page, and the others still run. */
  async add(files) {
    try {
      const address = `/__bundle-${this.#bundles.push(await bundle(files)) - 1}.js`;
      for (const url of files.map(urlOf)) {
        this.#stubs.set(url, `import files from '${address}'; await files[${JSON.stringify(url)}]();`);
      }
    } catch (error) {
      if (!error.errors) throw error;
      if (files.length > 1) {
        const half = Math.ceil(files.length / 2);
        await Promise.all([this.add(files.slice(0, half)), this.add(files.slice(half))]);
      } else {
        const messages = await formatMessages(error.errors.slice(0, 5), { kind: 'error' });
        this.#stubs.set(urlOf(files[0]), `throw ${JSON.stringify(messages.join('').trim())};`);
      }
    }
  }

  /** Koa middleware, for Web Test Runner's server. */
  middleware = (context, next) => {
    const index = /^\/__bundle-(\d+)\.js$/.exec(context.path)?.[1];
    const body = this.#bundles[index]?.code ?? this.#stubs.get(decodeURI(context.path));
    if (!body) return next();
    context.type = 'js';
    context.body = body;
    context.set('cache-control', 'max-age=3600');
  };

  /** `text`, with each `bundle:line:column` replaced by the place in the sources. */
  withSourcePlaces(text) {
    return text.replace(/[^\s(]*__bundle-(\d+)\.js:(\d+):(\d+)/g, (place, index, line, column) => {
      const bundled = this.#bundles[index];
      bundled.sourceMap ??= new SourceMap(JSON.parse(bundled.map));
      const { originalSource, originalLine, originalColumn } = bundled.sourceMap.findEntry(line - 1, column - 1);
      return originalSource ? `${originalSource}:${originalLine + 1}:${originalColumn + 1}` : place;
    });
  }
}
