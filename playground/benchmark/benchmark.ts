import 'particle-elements';
import type { ParticleSystem } from 'particle-elements';
import { SLOW_FRAME, timeFrames, timeStep } from './measure.ts';

const COUNTS = [10_000, 100_000, 1_000_000];

const rows = document.querySelector('tbody')!;
const [button, status, renderer] = ['#run', '#status', 'particle-renderer'].map((selector) =>
  document.querySelector(selector)!,
);
const number = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;

function describeAdapter(adapter?: GPUAdapter | null): string {
  if (!adapter) return 'This browser offers no WebGPU adapter, so only the CPU runtime is measured.';
  const {
    vendor,
    architecture,
    description,
    isFallbackAdapter = Reflect.get(adapter, 'isFallbackAdapter'),
  } = adapter.info ?? {};
  const name = description || [vendor, architecture].filter(Boolean).join(' ') || 'unnamed';
  const isSoftware = isFallbackAdapter || /swiftshader|llvmpipe|software|basic render/i.test(name);
  return `WebGPU adapter: ${name}.${isSoftware ? ' It is software, so these figures say little about a real GPU.' : ''}`;
}

function addRow(...cells: string[]): void {
  const row = rows.insertRow();
  for (const text of cells) row.insertCell().textContent = text;
  row.cells[cells.length - 1].colSpan = 6 - cells.length;
}

async function measure(runtime: string, count: number, signal: AbortSignal): Promise<Record<string, number>> {
  const system = document.importNode(
    document.querySelector('template')!.content.firstElementChild!,
    true,
  ) as ParticleSystem;
  system.setAttribute('runtime', runtime);
  system.setAttribute('capacity', String(count));
  system.querySelector('particle-emitter')!.setAttribute('burst', String(count));
  renderer.replaceChildren(system);
  await system.step();
  const times = { ...(await timeFrames(system, signal)), step: await timeStep(system, signal) };
  if (system.activeRuntime !== runtime || system.count !== count) {
    throw new Error(`${number(system.count)} particles ran on the ${system.activeRuntime.toUpperCase()} instead.`);
  }
  return times;
}

async function measureRuntime(runtime: string, signal: AbortSignal): Promise<void> {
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
      if (!signal.aborted) addRow(name, number(count), `Failed: ${(error as Error).message}`);
      return;
    }
  }
}

async function run(): Promise<void> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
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
document.querySelector('#adapter')!.textContent = describeAdapter(adapter);
renderer.setAttribute('backend', adapter ? 'webgpu' : 'webgl');
Object.assign(button, { disabled: false, onclick: run });
