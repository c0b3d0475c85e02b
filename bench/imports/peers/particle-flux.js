import { ParticleEmitter } from 'particle-flux';
import * as pixi from 'pixi.js';
import { pixiStage, playFrames } from '../page/pixi-stage.js';

export default async function play(config, { seconds, textures, ...options }) {
  const { app, disc, texture } = await pixiStage(pixi, options);
  const look = textures.length ? await texture(textures[0]) : disc;
  // Its own clock is kept from running.
  globalThis.requestAnimationFrame = () => 0;
  const emitter = new ParticleEmitter(app.stage, () => new pixi.Sprite({ texture: look, anchor: 0.5 }), config);
  const particles = playFrames(
    Math.round(seconds * 60),
    1 / 60,
    () => emitter.update(1, 1000 / 60),
    () =>
      emitter
        .getParticles()
        .map((key) => ({ key, x: key.view.x, y: key.view.y, age: key.age, lifetime: key.lifeTime / 1000 })),
  );
  app.render();
  return particles;
}
