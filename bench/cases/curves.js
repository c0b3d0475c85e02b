// Update and draw 50,000 moving, textured particles whose size and colour change over their lives.
import { customPixiParticles } from 'custom-pixi-particles';
import { Assets, Container, Texture, Ticker, WebGLRenderer } from 'pixi.js';
import { element, pausedSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { DT, HEIGHT, WIDTH } from '../page/scene.js';
import { coverage, frameTime, spriteCanvas } from '../page/sprites.js';
import { pausedTsParticles } from '../page/ts-particles.js';

/** Longer than the run, so that the count holds. */
const LIFETIME = 30;
const [FROM, TO] = [4, 2];
const SPEED = 10;

async function ours(count) {
  const system = await pausedSystem(
    { capacity: count },
    element('particle-emitter', {
      burst: count,
      lifetime: LIFETIME,
      shape: 'rectangle',
      speed: SPEED,
      size: `${FROM} -> ${TO}`,
      color: '#ff4000 -> #0099ff',
      texture: spriteCanvas().toDataURL(),
    }),
  );
  return { count: () => system.count, canvas: system.shadowRoot.querySelector('canvas'), draw: () => system.step(DT) };
}

/** The tickers that `work` subscribes to. They are stopped, to be stepped by hand. */
function takeTickers(work) {
  const tickers = new Set();
  const { add } = Ticker.prototype;
  Ticker.prototype.add = function (...listener) {
    tickers.add(this);
    return add.apply(this, listener);
  };
  const result = work();
  Ticker.prototype.add = add;
  for (const ticker of tickers) Object.assign(ticker, { maxFPS: 0, autoStart: false }).stop();
  return [result, tickers];
}

async function customPixi(count) {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: WIDTH, height: HEIGHT, backgroundAlpha: 0, antialias: false });
  document.body.append(renderer.canvas);
  const texture = Texture.from(spriteCanvas());
  Assets.cache.set('sprite', texture);
  const both = (value) => ({ x: value, y: value });
  const color = (_r, _g, _b, _alpha) => ({ _r, _g, _b, _alpha });
  const middle = { x: WIDTH / 2, y: HEIGHT / 2 };
  const behaviours = [
    { name: 'LifeBehaviour', priority: 10000, maxLifeTime: LIFETIME, timeVariance: 0 },
    {
      name: 'SpawnBehaviour',
      priority: 200,
      customPoints: [{ spawnType: 'Rectangle', position: middle, positionVariance: middle }],
    },
    {
      name: 'PositionBehaviour',
      priority: 100,
      velocity: both(0),
      velocityVariance: both(SPEED),
      acceleration: both(0),
      accelerationVariance: both(0),
    },
    {
      name: 'SizeBehaviour',
      priority: 0,
      sizeStart: both(FROM / texture.width),
      sizeEnd: both(TO / texture.width),
      startVariance: 0,
      endVariance: 0,
    },
    {
      name: 'ColorBehaviour',
      priority: 0,
      start: color(255, 64, 0, 1),
      end: color(0, 153, 255, 1),
      startVariance: color(0, 0, 0, 0),
      endVariance: color(0, 0, 0, 0),
    },
  ].map((behaviour) => ({ ...behaviour, enabled: true }));
  const emitController = { name: 'StandardEmission', _maxParticles: count, _maxLife: 1, _emissionRate: count * 20 };
  const stage = new Container();
  const [particles, tickers] = takeTickers(() => {
    const emitterConfig = { behaviours, emitController, duration: -1, alpha: 1 };
    const made = stage.addChild(
      customPixiParticles.create({ textures: ['sprite'], emitterConfig, maxParticles: count }),
    );
    made.play();
    return made;
  });
  const update = () => tickers.forEach((ticker) => ticker.update(ticker.lastTime + DT * 1000));
  const living = () => (particles.particleChildren ?? particles.children).length;
  for (let frame = 0; frame < 120 && living() < count; frame++) update();
  return { count: living, canvas: renderer.canvas, draw: () => (update(), renderer.render(stage)) };
}

/** It animates each particle's colour but doesn't tint a bitmap with it, so it draws less than the others. */
async function ts(count) {
  const peer = await pausedTsParticles({
    number: { value: count },
    shape: { type: 'image', options: { image: { src: spriteCanvas().toDataURL(), width: 8, height: 8 } } },
    size: { value: { min: TO / 2, max: FROM / 2 }, animation: { enable: true, speed: 0.1, startValue: 'max' } },
    paint: { fill: { enable: true, color: { value: '#ff4000', animation: { h: { enable: true, speed: 10 } } } } },
    move: { enable: true, speed: SPEED / 30, outModes: 'bounce' },
  });
  // Its image loads in the background.
  for (let tries = 0; tries < 20 && !(await coverage(peer)); tries++) await new Promise((on) => setTimeout(on, 100));
  return peer;
}

export default async function curves(count = 50_000) {
  const all = {
    'particle-elements': await ours(count),
    'custom-pixi-particles': await customPixi(count),
    tsParticles: await ts(count),
  };
  const entries = Object.entries(all);
  const expected = await coverage(all['particle-elements']);
  for (const [name, contender] of entries) {
    const covered = await coverage(contender);
    if (!(Math.abs(covered / expected - 1) < 0.3))
      throw new Error(`The pictures differ: the mean opacity of ${name} is ${covered}, against ${expected}.`);
  }
  const measured = await interleave(
    Object.fromEntries(entries.map(([name, contender]) => [name, frameTime({ ...contender, move() {} })])),
    { warmUp: 10, rounds: 20 },
  );
  for (const [name, contender] of entries)
    if (Math.abs(contender.count() / count - 1) > 0.01) throw new Error(`${name} has ${contender.count()} particles.`);
  const time = (name) => measured[`${name}, main thread`].median;
  return {
    measured,
    results: Object.keys(all)
      .slice(1)
      .map((name) => ({
        name: `Curves, main thread: speed against ${name}`,
        value: time(name) / time('particle-elements'),
        unit: '×',
        atLeast: 10,
      })),
  };
}
