import { join } from 'node:path';
import '../scripts/register-typescript.js';
import { root } from '../scripts/root.js';
import { readTopic } from '../stories/topics.js';

const DEMOS = /stories[/\\]demos[/\\][^/\\?]+\.js$/;

/** Reads a file afresh, since it may have been edited, and gives each demo a name to be exported under. */
async function readStories(file) {
  const { title, demos } = await readTopic(file, Date.now());
  const exportName = (demo) =>
    `_${demo.title.replace(/\W+(\w?)|^(\w)/g, (_, next, first) => (next ?? first).toUpperCase())}`;
  return { title, stories: demos.map((demo) => ({ name: demo.title, exportName: exportName(demo) })) };
}

/** Storybook wants an export for each story, so it is given a file of demos in that form. */
const demosAsStories = {
  name: 'demos-as-stories',
  enforce: 'pre',
  async load(id) {
    if (!DEMOS.test(id)) return undefined;
    const { title, stories } = await readStories(id);
    return [
      `import demos from ${JSON.stringify(`${id}?list`)};`,
      `import { storyOf } from ${JSON.stringify(join(root, 'stories/story.js'))};`,
      `export default ${JSON.stringify({ title })};`,
      ...stories.map(({ exportName }, i) => `export const ${exportName} = storyOf(demos[${i}]);`),
    ].join('\n');
  },
};

const indexer = {
  test: DEMOS,
  async createIndex(importPath) {
    const { title, stories } = await readStories(importPath);
    return stories.map((story) => ({ type: 'story', importPath, title, ...story }));
  },
};

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/demos/*.js'],
  staticDirs: [{ from: '../stories/assets', to: '/assets' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  experimental_indexers: (indexers = []) => [indexer, ...indexers],
  viteFinal: (config) => ({
    ...config,
    plugins: [demosAsStories, ...config.plugins],
    // Found late, these would make Vite reload the page under a story.
    optimizeDeps: {
      ...config.optimizeDeps,
      include: [
        ...(config.optimizeDeps?.include ?? []),
        ...['@lit/context', '@lit/reactive-element', 'pixi.js', 'pixi.js/mesh', 'pixi.js/unsafe-eval'],
      ],
    },
  }),
};
