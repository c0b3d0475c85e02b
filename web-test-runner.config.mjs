import { sourceServerConfig } from './scripts/source-server.js';
import { WindowLauncher } from './scripts/testing/launcher.js';
import { screenshotCommand } from './scripts/testing/screenshot-command.js';
import { browserGroups, CONCURRENCY, findTestFiles } from './scripts/testing/test-files.js';

const server = await sourceServerConfig();
/** `FUZZ=n` runs n times the cases. A timer can't be set for more than 2³¹ ms. */
const lengthening = Math.min(3000, Number(process.env.FUZZ) || 1);

export default {
  ...server,
  plugins: [...server.plugins, screenshotCommand],
  groups: browserGroups(findTestFiles()),
  browsers: [new WindowLauncher()],
  concurrency: CONCURRENCY,
  testFramework: { config: { timeout: 30_000 * lengthening } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000 * lengthening,
};
