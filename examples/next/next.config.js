import { dirname } from 'node:path';

export default {
  // The pages are rendered as they are built, so any static server can serve them.
  output: 'export',
  distDir: 'dist',
  trailingSlash: true,
  // The examples share a style sheet, which lies beside their folders.
  turbopack: { root: dirname(import.meta.dirname) },
};
