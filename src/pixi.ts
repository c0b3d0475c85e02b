import { extensions } from 'pixi.js';
import { effectLoader } from './hosts/pixi/effect-loader.ts';

export * from './engine.ts';
export { definePalette, definePreset, removePalette, removePreset } from './formats/preset-registry.ts';
export {
  ParticleSystemContainer,
  type ContainerLoadOptions,
  type ParticleSystemOptions,
} from './hosts/pixi/container.ts';
export type { EffectAsset, EffectAssetData } from './hosts/pixi/effect-loader.ts';
export type { TextureInput, Textures } from './hosts/pixi/textures.ts';

extensions.add(effectLoader);
