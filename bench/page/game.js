// One small effect in a Pixi game, here and in the official emitter's fork for Pixi 8.
import { Emitter } from '@spd789562/particle-emitter';
import { Container, ParticleContainer, Texture, WebGLRenderer } from 'pixi.js';
import { ParticleSystemContainer } from '../../src/pixi.ts';
import { interleave } from './interleave.js';
import { DT, HEIGHT, WIDTH } from './scene.js';
import { coverage, finish, spriteCanvas } from './sprites.js';

const PEER = 'particle-emitter';
export const EFFECTS = 200;
const PARTICLES = 50;
const SPEED = 20;
const [FROM, TO] = [4, 2];

/** A stream keeps its count by births and deaths. A burst outlives the run. */
const LIFETIMES = { stream: 1, burst: 60 };

const texture = Texture.from(spriteCanvas());

const placeOf = (index) => ({
  x: ((index % 20) + 0.5) * (WIDTH / 20),
  y: ((Math.floor(index / 20) % 10) + 0.5) * (HEIGHT / 10),
});

function ourEffect(kind) {
  const attributes = {
    ...(kind === 'stream' ? { rate: `${PARTICLES}`, duration: '600' } : { burst: `${PARTICLES}` }),
    x: '0',
    y: '0',
    lifetime: `${LIFETIMES[kind]}`,
    speed: `${SPEED}`,
    angle: '0..360',
    rotation: '0..360',
    size: `${FROM} -> ${TO}`,
    color: '#ff4000 -> #0099ff',
    opacity: '1 -> 0.5',
    texture: 'sprite',
  };
  return { children: [{ tag: 'particle-emitter', attributes }] };
}

function peerConfig(kind) {
  const list = (from, to) => ({ list: [from, to].map((value, time) => ({ value, time })) });
  return {
    ...(kind === 'stream'
      ? { frequency: 1 / PARTICLES }
      : { frequency: 1, particlesPerWave: PARTICLES, emitterLifetime: 1.5 }),
    lifetime: { min: LIFETIMES[kind], max: LIFETIMES[kind] },
    pos: { x: 0, y: 0 },
    behaviors: [
      { type: 'moveSpeedStatic', config: { min: SPEED, max: SPEED } },
      { type: 'rotationStatic', config: { min: 0, max: 360 } },
      { type: 'scale', config: { scale: list(FROM / texture.width, TO / texture.width), minMult: 1 } },
      { type: 'color', config: { color: list('ff4000', '0099ff') } },
      { type: 'alpha', config: { alpha: list(1, 0.5) } },
      { type: 'textureSingle', config: { texture } },
    ],
  };
}

/** A stage, with what is updated in each of its frames. */
class Game {
  stage = new Container();
  updated = [];

  constructor(renderer) {
    this.renderer = renderer;
    this.canvas = renderer.canvas;
  }

  update = () => {
    for (const each of this.updated) each.update(DT);
  };

  draw = () => {
    this.update();
    this.renderer.render(this.stage);
  };

  clear() {
    finish(this.canvas);
    for (const each of this.updated.splice(0)) each.destroy();
    for (const child of this.stage.removeChildren()) child.destroy();
  }
}

class OurGame extends Game {
  constructor(renderer, kind) {
    super(renderer);
    this.effect = ourEffect(kind);
  }

  get count() {
    return this.updated.reduce((sum, { count }) => sum + count, 0);
  }

  addContainer(index) {
    this.#add({ effect: this.effect, ...placeOf(index) });
  }

  fire(index) {
    const shared = this.updated[0] ?? this.#add({ capacity: 2 * EFFECTS * PARTICLES });
    shared.fire(this.effect, { at: placeOf(index) });
  }

  /** Ends what has been fired, and keeps the container. */
  async stopEffects() {
    await this.updated[0].stopEffects({ immediately: true });
  }

  #add(options) {
    const container = new ParticleSystemContainer({
      renderer: this.renderer,
      textures: { sprite: texture },
      ...options,
    });
    this.updated.push(this.stage.addChild(container));
    return container;
  }
}

class PeerGame extends Game {
  constructor(renderer, kind) {
    super(renderer);
    this.config = peerConfig(kind);
  }

  get count() {
    return this.stage.children.reduce((sum, { particleChildren }) => sum + particleChildren.length, 0);
  }

  addContainer(index) {
    this.updated.push(new Emitter(this.#add(placeOf(index)), this.config));
  }

  fire(index) {
    const emitter = new Emitter(this.stage.children[0] ?? this.#add(), this.config);
    const { x, y } = placeOf(index);
    emitter.updateOwnerPos(x, y);
    this.updated.push(emitter);
  }

  stopEffects() {
    for (const emitter of this.updated.splice(0)) emitter.destroy();
  }

  /** Only what the effect changes is uploaded in each frame. */
  #add(options) {
    const dynamicProperties = { position: true, vertex: true, color: true };
    return this.stage.addChild(new ParticleContainer({ texture, dynamicProperties, ...options }));
  }
}

/** Both sides, each with a renderer of its own, for a `stream` or a `burst`. */
export async function createGames(kind) {
  const games = {};
  for (const [name, Side] of [
    ['particle-elements', OurGame],
    [PEER, PeerGame],
  ]) {
    const renderer = new WebGLRenderer();
    await renderer.init({ width: WIDTH, height: HEIGHT, backgroundAlpha: 0, antialias: false });
    document.body.append(renderer.canvas);
    games[name] = new Side(renderer, kind);
  }
  return games;
}

/** Draws a frame of each, and throws unless both have the particles of all the effects and paint as much. */
export async function checkGames(games) {
  const covered = [];
  for (const [name, game] of Object.entries(games)) {
    covered.push(await coverage(game));
    if (Math.abs(game.count / (EFFECTS * PARTICLES) - 1) > 0.03)
      throw new Error(`${name} has ${game.count} particles.`);
  }
  if (!(Math.abs(covered[0] / covered[1] - 1) < 0.15))
    throw new Error(`The pictures differ: their mean opacities are ${covered.join(' and ')}.`);
}

export function repeat(times, work) {
  for (let index = 0; index < times; index++) work(index);
}

export function sampleBoth(games, sample, rounds) {
  const contenders = Object.entries(games).map(([name, game]) => [name, () => sample(game)]);
  return interleave(Object.fromEntries(contenders), rounds);
}

/** A case's figures. A row with `atLeast` is a ratio of speeds, and any other a ratio of times, to be 1 at most. */
export async function compareGames(rows) {
  const [measured, results] = [{}, []];
  for (const { label, kind, measure, atLeast } of rows) {
    const games = await createGames(kind);
    const times = await measure(games);
    for (const [name, game] of Object.entries(games)) {
      measured[`${label}, ${name}`] = times[name];
      game.clear();
      game.renderer.destroy({ removeView: true });
    }
    const ratio = times['particle-elements'].median / times[PEER].median;
    results.push(
      atLeast
        ? { name: `${label}: speed against ${PEER}`, value: 1 / ratio, unit: '×', atLeast }
        : { name: `${label}: time against ${PEER}`, value: ratio, unit: '×', atMost: 1 },
    );
  }
  return { measured, results };
}
