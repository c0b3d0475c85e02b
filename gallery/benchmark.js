import 'particle-elements';
import { SLOW_FRAME, timeFrames, timeStep } from './measure.js';

const COUNTS = [10_000, 100_000, 1_000_000];

const [button, status, rows, renderer] = ['#run', '#status', 'tbody', 'particle-renderer'].map((selector) =>
  document.querySelector(selector),
);
const number = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;

function describeAdapter(adapter) {
  if (!adapter) return 'This browser offers no WebGPU adapter, so only the CPU runtime is measured.';
  const { vendor, architecture, description, isFallbackAdapter = adapter.isFallbackAdapter } = adapter.info ?? {};
  const name = description || [vendor, architecture].filter(Boolean).join(' ') || 'unnamed';
  const isSoftware = isFallbackAdapter || /swiftshader|llvmpipe|software|basic render/i.test(name);
  return `WebGPU adapter: ${name}.${isSoftware ? ' It is software, so these figures say little about a real GPU.' : ''}`;
}

function addRow(...cells) {
  const row = rows.insertRow();
  for (const text of cells) row.insertCell().textContent = text;
  row.lastChild.colSpan = 6 - cells.length;
}

async function measure(runtime, count, signal) {
  const system = document.importNode(document.querySelector('#scene').content.firstElementChild, true);
  system.setAttribute('runtime', runtime);
  system.setAttribute('capacity', count);
  system.querySelector('particle-emitter').setAttribute('burst', count);
  renderer.replaceChildren(system);
  await system.step();
  const times = { ...(await timeFrames(system, signal)), step: await timeStep(system, signal) };
  if (system.activeRuntime !== runtime || system.count !== count) {
    throw new Error(`${number(system.count)} particles ran on the ${system.activeRuntime.toUpperCase()} instead.`);
  }
  return times;
}

async function measureRuntime(runtime, signal) {
  const name = runtime.toUpperCase();
  let isSlow = false;
  for (const count of COUNTS) {
    if (isSlow) {
      addRow(name, number(count), 'Skipped: it would stall this tab');
      continue;
    }
    status.textContent = `Measuring ${number(count)} particles on the ${name}…`;
    try {
      const { step, mainThread, frame } = await measure(runtime, count, signal);
      addRow(name, number(count), `${number(step)} ms`, `${number(mainThread)} ms`, number(1000 / frame));
      isSlow = frame > SLOW_FRAME;
    } catch (error) {
      if (!signal.aborted) addRow(name, number(count), `Failed: ${error.message}`);
      return;
    }
  }
}

async function run() {
  const stopper = new AbortController();
  const stop = () => stopper.abort();
  // A hidden tab gets no frames, which would count as slowness.
  document.addEventListener('visibilitychange', stop, { signal: stopper.signal });
  Object.assign(button, { textContent: 'Stop', onclick: stop });
  rows.replaceChildren();
  for (const runtime of adapter ? ['gpu', 'cpu'] : ['cpu']) {
    if (!stopper.signal.aborted) await measureRuntime(runtime, stopper.signal);
  }
  status.textContent = stopper.signal.aborted ? 'Stopped.' : 'Done.';
  stop();
  Object.assign(button, { textContent: 'Run', onclick: run });
}

const adapter = await navigator.gpu?.requestAdapter().catch(() => undefined);
document.querySelector('#adapter').textContent = describeAdapter(adapter);
renderer.setAttribute('backend', adapter ? 'webgpu' : 'webgl');
Object.assign(button, { disabled: false, onclick: run });
