import { expectNear } from '../runtime/expectations.js';
import { addEmitter, after, simulate } from '../runtime/simulate.js';

async function orbiting(values) {
  const sim = await simulate('wasm');
  const shared = { shape: 'orbit', x: 100, y: 200, burst: 1, radius: 50, phase: 0, angularSpeed: 90 };
  return [sim, addEmitter(sim, { ...shared, ...values })];
}

describe('shape="orbit"', () => {
  it('goes round clockwise at v = ωr', async () => {
    const [particle] = await after((await orbiting())[0], 1);
    expectNear(particle, { x: 100, y: 250 }, 0.01);
    expectNear(particle, { vx: -25 * Math.PI, vy: 0 }, 1.1);
  });

  it('turns by the integral of an angular speed, at a radius, that both run over life', async () => {
    const [sim] = await orbiting({ lifetime: 2, radius: '100 -> 0', angularSpeed: '0 -> 720' });
    expectNear((await after(sim, 1))[0], { x: 50, y: 200 }, 0.01);
  });

  it('keeps its own centre and phase beside another orbit', async () => {
    const [sim] = await orbiting();
    addEmitter(sim, { shape: 'orbit', x: 400, y: 300, burst: 1, radius: 20, phase: 90, angularSpeed: 90 });
    expectNear((await after(sim, 1))[1], { x: 380, y: 300 }, 0.01);
  });

  it('goes with its emitter', async () => {
    const [sim, emitter] = await orbiting();
    sim.step(0.5);
    emitter.set({ x: 300 });
    expectNear((await after(sim, 0.5))[0], { x: 300, y: 250 }, 0.01);
  });

  it('is an ellipse of r·cos(incline) across the line to its target', async () => {
    const [sim] = await orbiting({ incline: 60, targetX: 100, targetY: 500 });
    expectNear((await after(sim, 1))[0], { x: 75, y: 200 }, 0.01);
  });
});
