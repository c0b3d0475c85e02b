import { availableParallelism } from 'node:os';
import { sourceServerConfig } from './scripts/source-server.js';
import { WindowLauncher } from './scripts/testing/launcher.js';
import { screenshotCommand } from './scripts/testing/screenshot-command.js';
import { browserGroups, findTestFiles } from './scripts/testing/test-files.js';

const server = await sourceServerConfig();
/** `FUZZ=n` runs n times the cases. A timer can't be set for more than 2³¹ ms. */
const lengthening = Math.min(3000, Number(process.env.FUZZ) || 1);

export default {
  ...server,
  plugins: [...server.plugins, screenshotCommand],
  groups: browserGroups(findTestFiles()),
  browsers: [new WindowLauncher()],
  // A page that draws in software keeps two cores busy.
  concurrency: Math.max(1, Math.min(4, Math.floor(availableParallelism() / 2))),
  testFramework: { config: { timeout: 30_000 * lengthening } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000 * lengthening,
};
