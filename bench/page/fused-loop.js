import { ATTRACTOR, DRAG, DT, GRAVITY, scatter } from './scene.js';

function advance(xs, ys, vxs, vys, ages) {
  const { x: centreX, y: centreY, strength, radius } = ATTRACTOR;
  const kick = strength * DT;
  const kickPerRadius = kick / radius;
  const fall = GRAVITY * DT;
  const kept = Math.exp(-DRAG * DT);
  const dt = DT;
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i];
    const y = ys[i];
    const dx = centreX - x;
    const dy = centreY - y;
    // kick · (1 − d / radius) / d, which is negative beyond the radius.
    const signed = kick / Math.sqrt(dx * dx + dy * dy + 1e-12) - kickPerRadius;
    // max(signed, 0), without a branch to mispredict.
    const pull = 0.5 * (signed + Math.abs(signed));
    const vx = (vxs[i] + dx * pull) * kept;
    const vy = (vys[i] + dy * pull + fall) * kept;
    vxs[i] = vx;
    vys[i] = vy;
    xs[i] = x + vx * dt;
    ys[i] = y + vy * dt;
    ages[i] += dt;
  }
}

/** The scene as one JavaScript loop over typed arrays, fused by hand. */
export function fusedLoop(count) {
  // JavaScript computes in doubles, so these are faster than Float32Array, which converts at each load and store.
  const [xs, ys, vxs, vys, ages] = Array.from({ length: 5 }, () => new Float64Array(count));
  scatter(count, (i, x, y, vx, vy) => {
    xs[i] = x;
    ys[i] = y;
    vxs[i] = vx;
    vys[i] = vy;
  });
  return {
    step: () => advance(xs, ys, vxs, vys, ages),
    positions: () => Array.from(xs, (x, i) => ({ x, y: ys[i] })),
  };
}
