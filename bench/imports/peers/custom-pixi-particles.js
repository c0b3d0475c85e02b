import { customPixiParticles } from 'custom-pixi-particles';
import * as pixi from 'pixi.js';
import { pixiStage, playFrames } from '../page/pixi-stage.js';

/** What it simulates in a frame. Ours matches that with `time-scale`, so both are measured in simulated seconds. */
const TICK = 0.02;

export default async function play(config, { seconds, folder, ...options }) {
  const { app, texture } = await pixiStage(pixi, options);
  const { textures = ['disc'], emitterConfig = config } = config;
  for (const name of textures) pixi.Assets.cache.set(name, await texture(folder + name));
  // Its own clock is kept from running.
  globalThis.requestAnimationFrame = () => 0;
  const effect = app.stage.addChild(customPixiParticles.create({ textures, emitterConfig }));
  effect.play();
  const list = () => {
    const living = [];
    effect.emitter.list.forEach((key) => {
      living.push({ key, x: key.x, y: key.y, age: key.lifeTime, lifetime: key.maxLifeTime });
    });
    return living;
  };
  const particles = playFrames(Math.round(seconds / TICK), TICK, () => effect.emitter.update(TICK), list);
  app.render();
  return particles;
}
