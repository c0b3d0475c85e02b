import '../../elements/index.ts';
import { DT, FORCES, HEIGHT, WIDTH } from './scene.js';
import { COLORS, SIZE, SPIN, spriteCanvas } from './sprites.js';

export function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** A paused <particle-system> in the page and ready: on the CPU and WebGL, or with `runtime: 'gpu'` on WebGPU. */
export async function pausedSystem(attributes, ...children) {
  const style = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  const system = element(
    'particle-system',
    { paused: '', seed: 1, runtime: 'cpu', motion: 'always', style, ...attributes },
    ...children,
  );
  const backend = attributes.runtime === 'gpu' ? 'webgpu' : 'webgl';
  document.body.append(element('particle-renderer', { backend }, system));
  await system.ready;
  await system.step(DT);
  return system;
}

/** The sprites in this project's elements. */
export async function spriteSystem(count, { moving }) {
  const emitter = element('particle-emitter', {
    burst: count,
    lifetime: 'infinite',
    shape: 'rectangle',
    width: '100%',
    height: '100%',
    speed: 0,
    size: SIZE,
    color: COLORS.join(' | '),
    opacity: 1,
    rotation: '0..360',
    spin: SPIN,
    texture: spriteCanvas().toDataURL(),
  });
  const system = await pausedSystem(
    { capacity: count },
    emitter,
    ...(moving ? FORCES.map((values) => element('force-field', values)) : []),
  );
  if (system.count !== count) throw new Error(`The system has ${system.count} particles, not ${count}.`);
  return {
    canvas: system.shadowRoot.querySelector('canvas'),
    move: () => moving || system.simulation.step(DT),
    draw: () => system.step(moving ? DT : 0),
    remove: () => system.remove(),
  };
}
