import source from 'particles.js/particles.js' with { type: 'text' };

const FPS = 60;

export default async function play(config, { box, seconds, height }) {
  // It uses `arguments.callee`, so it runs only as a classic script. Its own loop is left without frames.
  window.requestAnimationFrame = () => 0;
  document.head.append(Object.assign(document.createElement('script'), { textContent: source }));
  box.style.background = config.config_demo?.background_color ?? '';
  window.particlesJS(box.id, config);
  const [{ pJS }] = window.pJSDom;
  for (let frame = 2; frame < seconds * FPS; frame++) pJS.fn.particlesUpdate();
  const before = pJS.particles.array.map(({ x, y }) => ({ x, y }));
  pJS.fn.particlesDraw();
  return pJS.particles.array.map(({ x, y, vx, vy }, i) => {
    const move = Math.hypot(x - before[i].x, y - before[i].y);
    const step = move < height / 2 ? move : (Math.hypot(vx, vy) * pJS.particles.move.speed) / 2;
    return { x, y, speed: step * FPS, lifetime: Infinity };
  });
}
