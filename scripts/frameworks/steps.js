import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** In seconds: several times what the slowest step of each kind takes on two busy cores. */
export const LIMITS = { command: 300, page: 90 };

/** As `promise`, but it rejects after `seconds`, with an error that names the step. */
export async function within(seconds, step, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`${step} did not finish within ${seconds} s.`)), seconds * 1000);
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

const running = new Set();

/** Ends a command and all that it has started: a build outlives a shell that is ended alone. */
function end(child) {
  if (!running.delete(child)) return;
  try {
    process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

// A process group of its own gets no signal from the terminal.
process.on('exit', () => running.forEach(end));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Resolves to whether a command failed, and what it printed. A shell runs it: on Windows npm is a batch file. */
export async function attempt(command, cwd, { variables, seconds = LIMITS.command } = {}) {
  const child = spawn(command, {
    cwd,
    env: { ...process.env, ...variables },
    shell: true,
    detached: process.platform !== 'win32',
    // A tool that asks a question gets no answer, and doesn't wait for one.
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  running.add(child);
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed))
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const output = () => stripVTControlCharacters(printed.stdout + printed.stderr);
  try {
    const [status] = await within(seconds, `"${command}"`, once(child, 'close'));
    return { failed: status !== 0, ...printed, output: output() };
  } catch (error) {
    throw new Error(`${error.message}\n${output().slice(-4000)}`, { cause: error });
  } finally {
    end(child);
  }
}

/** As `attempt`, but it rejects if the command fails. */
export async function run(command, cwd, options) {
  const result = await attempt(command, cwd, options);
  if (result.failed) throw new Error(`"${command}" failed:\n${result.output.slice(-4000)}`);
  return result;
}
