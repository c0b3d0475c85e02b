import { extensions } from 'pixi.js';
import { effectLoader } from './hosts/pixi/effect-loader.ts';

export * from './engine.ts';
export { definePalette, definePreset, removePalette, removePreset } from './formats/preset-registry.ts';
export { ParticleSystemContainer } from './hosts/pixi/container.ts';
export type { ParticleSystemOptions } from './hosts/pixi/container-options.ts';
export {
  loadEffect,
  type ContainerLoadOptions,
  type EffectAsset,
  type EffectAssetData,
} from './hosts/pixi/effect-loader.ts';
export type { TextureInput, Textures } from './hosts/pixi/textures.ts';

extensions.add(effectLoader);
