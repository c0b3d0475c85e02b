import { Emitter, upgradeConfig } from '@pixi/particle-emitter';
import * as pixi from 'pixi7';
import { pixiStage, playFrames } from '../page/pixi-stage.js';

/** A copy with a texture for each name of one. */
async function withTextures(value, load, isArt) {
  if (typeof value === 'string' && isArt) return load(value);
  if (Array.isArray(value)) return Promise.all(value.map((item) => withTextures(item, load, isArt)));
  if (!value || typeof value !== 'object') return value;
  const entries = Object.entries(value).map(async ([key, inner]) => [
    key,
    await withTextures(inner, load, /^textures?$/.test(key)),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

export default async function play(config, { seconds, folder, textures, sheets = [], ...options }) {
  const { app, disc, texture } = await pixiStage(pixi, options);
  const frames = {};
  for (const url of sheets) {
    const json = await (await fetch(url)).json();
    Object.assign(frames, await new pixi.Spritesheet(await texture(folder + json.meta.image), json).parse());
  }
  const art = textures.length ? await Promise.all(textures.map(texture)) : [disc];
  const loaded = await withTextures(config, (name) => frames[name] ?? texture(folder + name));
  const emitter = new Emitter(app.stage, upgradeConfig(loaded, art));
  const particles = playFrames(
    Math.round(seconds * 60),
    1 / 60,
    () => emitter.update(1 / 60),
    () => app.stage.children.map((key) => ({ key, x: key.x, y: key.y, age: key.age, lifetime: key.maxLife })),
  );
  app.render();
  return particles;
}
