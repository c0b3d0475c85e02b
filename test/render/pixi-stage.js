import { expect } from '@open-wc/testing';
import { Container, Texture, WebGLRenderer, WebGPURenderer } from 'pixi.js';
import 'pixi.js/mesh';
import { ParticleSystemContainer } from '../../src/pixi.ts';
import { Pixels } from './pixels.js';

export const SIDE = 64;
export const STILL = { burst: 1, speed: 0, size: 10, lifetime: 'infinite', color: 'white', texture: 'square' };

/** A game's renderer, and a new stage for each test. An error that a test leaves in `errors` fails it. */
export function pixiStage() {
  const game = {
    errors: [],
    create(options, emitter) {
      const { renderer, stage: parent } = game;
      const onError = (error) => game.errors.push(error.message);
      const system = new ParticleSystemContainer({ renderer, parent, width: SIDE, height: SIDE, onError, ...options });
      if (emitter) system.add('particle-emitter', emitter);
      return system;
    },
    render() {
      game.renderer.render(game.stage);
      const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
      context.drawImage(game.renderer.canvas, 0, 0);
      return new Pixels(context.getImageData(0, 0, SIDE, SIDE));
    },
    /** What shows once it has loaded, and played for some seconds. */
    async play(system, seconds = 1 / 60) {
      await system.load();
      system.update(seconds);
      return game.render();
    },
  };
  before(async () => {
    game.renderer = globalThis.BACKEND === 'webgpu' ? new WebGPURenderer() : new WebGLRenderer();
    await game.renderer.init({ width: SIDE, height: SIDE, backgroundAlpha: 0, skipExtensionImports: true });
  });
  after(() => game.renderer.destroy());
  beforeEach(() => (game.stage = new Container()));
  afterEach(() => {
    game.stage.destroy({ children: true });
    expect(game.errors.splice(0)).to.eql([]);
  });
  return game;
}

/** A texture of rectangles, each as `[color, x, y, width, height]`. */
export function painted(width, height, ...rectangles) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  for (const [color, ...box] of rectangles) {
    context.fillStyle = color;
    context.fillRect(...box);
  }
  return Texture.from(context.canvas, true);
}

export const solid = (color, side = 16) => painted(side, side, [color, 0, 0, side, side]);

/** A config of the official emitter that gives one particle, which lives for 10 s. */
export const officialConfig = (...behaviors) => ({
  lifetime: { min: 10, max: 10 },
  frequency: 0.001,
  maxParticles: 1,
  pos: { x: 0, y: 0 },
  behaviors: behaviors.map(([type, config]) => ({ type, config })),
});
