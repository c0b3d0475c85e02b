// Its modules need peer packages that aren't installed, and the bundle needs none.
import source from '../node_modules/@tsparticles/all/tsparticles.all.bundle.min.js' with { type: 'text' };

const FPS = 60;
const RENAMED = {
  anim: 'animation',
  line_linked: 'links',
  lineLinked: 'links',
  out_mode: 'outModes',
  outMode: 'outModes',
};

/** Version 4, which is the one installed, has dropped the older spellings. This respells the common ones. */
function respell(options, key) {
  if (Array.isArray(options)) return options.map((item) => respell(item, key));
  if (!options || typeof options !== 'object') return options;
  const it = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [RENAMED[name] ?? name, respell(value, name)]),
  );
  if (key === 'density' && (it.value_area ?? it.area))
    Object.assign(it, { width: it.value_area ?? it.area, height: 1000 });
  if (key === 'number' && typeof it.limit === 'number') it.limit = { value: it.limit };
  if ((key === 'size' || key === 'opacity') && typeof it.value === 'number') {
    const random = (it.random === true || it.random?.enable) && (it.random.minimumValue ?? (key === 'size' ? 1 : 0.1));
    const least = it.animation?.enable ? (it.animation.minimumValue ?? it.animation[`${key}_min`]) : random;
    if (typeof least === 'number') it.value = { min: least, max: it.value };
  }
  if (key === 'shape' && it.character) it.options = { char: it.character };
  if (key === 'particles' && !it.paint && (it.color || it.stroke))
    it.paint = { fill: { enable: true, color: it.color }, stroke: it.stroke };
  if (it.particles?.move?.trail && !key) it.trail = it.particles.move.trail;
  return it;
}

/** Its life's duration, or the time that an animation takes to destroy it. */
function lifetimeOf(particle) {
  const ends = ['size', 'opacity'].map((name) => {
    const { enable, min, max, initialValue, velocity } = particle[name];
    const { destroy } = particle.options[name].animation;
    return enable && destroy !== 'none'
      ? Math.abs((destroy === 'min' ? min : max) - initialValue) / velocity / FPS
      : Infinity;
  });
  return Math.min(particle.life.duration > 0 ? particle.life.duration / 1000 : Infinity, ...ends);
}

export default async function play(config, { box, seconds, height }) {
  let now = 0;
  window.requestAnimationFrame = () => 0;
  performance.now = () => now;
  document.head.append(Object.assign(document.createElement('script'), { textContent: source }));
  const { loadAll, tsParticles } = window;
  await loadAll(tsParticles);
  const options = { ...respell([config].flat()[0]), fullScreen: false, hdr: false, pauseOnOutsideViewport: false };
  const container = await tsParticles.load({ element: box, options });
  const living = () => container.particles.filter((particle) => !particle.destroyed && !particle.spawning);
  let before;
  for (let frame = 0; frame < Math.round(seconds * FPS); frame++) {
    before = new Map(living().map(({ id, position: { x, y } }) => [id, { x, y }]));
    now += 1000 / FPS;
    container.canvas.render.drawParticles({ value: 1000 / FPS, factor: 1 });
    await Promise.resolve();
  }
  return living().map((particle) => {
    const [{ x, y }, last] = [particle.position, before.get(particle.id)];
    const move = last && Math.hypot(x - last.x, y - last.y);
    const step = move < height / 2 ? move : (particle.velocity.length * particle.retina.moveSpeed) / 2;
    return { x, y, speed: step * FPS, lifetime: lifetimeOf(particle) };
  });
}
