import { packColor } from '../../kernel/color.ts';
import { interpret } from '../../kernel/interpreter.ts';
import { createKernel, record, type Kernel } from '../../kernel/kernel.ts';
import { createRegister } from '../../kernel/primitives.ts';
import { EMITTER_MASK, FOREVER, PINNED } from '../../program/tag.ts';
import type { Snapshot } from '../../runtime/runtime.ts';
import { spins } from '../../trace/step.ts';
import type { Trace } from '../../trace/trace.ts';
import { Tracer } from '../../trace/tracer.ts';
import type { Simulation } from '../simulation.ts';

/** A living particle. Columns that modules declare stand beside these, under their own names. */
export interface ParticleState {
  id: number;
  x: number;
  y: number;
  vx: number;
  vy: number;
  /** The diameter. */
  size: number;
  mass: number;
  age: number;
  /** `Infinity` for one that lives forever. */
  lifetime: number;
  /** As `#rrggbb`, or `#rrggbbaa` where it isn't opaque. Any CSS colour may be given. */
  color: string;
  opacity: number;
  rotation: number;
  spin: number;
  pinned: boolean;
  /** The index of its emitter among the system's, or -1 for none. */
  emitter: number;
  [column: string]: number | string | boolean;
}

const DESCRIBED = ['x', 'y', 'vx', 'vy', 'size', 'mass', 'age', 'lifetime', 'opacity', 'rotation', 'spin'];

function traceDescription(trace: Trace, names: readonly string[]): Kernel {
  const tracer = new Tracer(trace);
  const { p } = tracer;
  if (spins(trace)) p.rotation = p.rotation.add(p.get('turn'));
  return createKernel([record('states', [packColor(p.color), ...names.map((name) => p.get(name))])]);
}

function hex(packed: number): string {
  const bytes = [0, 8, 16, 24].map((shift) => ((packed >>> shift) & 255).toString(16).padStart(2, '0'));
  return `#${bytes.slice(0, bytes[3] === 'ff' ? 3 : 4).join('')}`;
}

/** Notes the parameters as they are now, and gives the function that describes a snapshot, which may come later. */
export function describer(simulation: Simulation): (snapshot: Snapshot) => ParticleState[] {
  const program = simulation.sync();
  const { emitterSlots } = simulation;
  const names = [...DESCRIBED, ...simulation.binding.trace.extraFields];
  const kernel = simulation.extra('describe', (trace) => traceDescription(trace, names));
  const tables = kernel.bindings.map((name) => program.tables.get(name)?.i32.slice());

  return ({ count, columns }) => {
    const stride = names.length + 1;
    const { i32, f32 } = createRegister(count * stride);
    interpret(
      kernel,
      kernel.bindings.map((name, i) => tables[i] ?? columns.get(name) ?? i32),
      0,
      count,
    );
    const [ids, tags] = [columns.get('id')!, columns.get('tag')!];
    return Array.from({ length: count }, (_, i) => {
      const state = { id: ids[i] >>> 0 } as ParticleState;
      names.forEach((name, k) => (state[name] = f32[i * stride + k + 1]));
      if (state.lifetime >= FOREVER / 2) state.lifetime = Infinity;
      state.color = hex(i32[i * stride]);
      state.pinned = (tags[i] & PINNED) !== 0;
      state.emitter = emitterSlots.indexOf(tags[i] & EMITTER_MASK);
      return state;
    });
  };
}
