import type { ControllerLoader } from '../base/controller.ts';

export const loadBoxes: ControllerLoader = () => import('./boxes.ts');
export const loadCamera: ControllerLoader = () => import('./camera.ts');
export const loadHover: ControllerLoader = () => import('./hover.ts');
export const loadLettering: ControllerLoader = () => import('./lettering.ts');
export const loadMedia: ControllerLoader = () => import('./media.ts');
export const loadOscillator: ControllerLoader = () => import('./oscillator.ts');
export const loadPointer: ControllerLoader = () => import('./pointer.ts');
export const loadTrigger: ControllerLoader = () => import('./trigger.ts');
export const loadScene: ControllerLoader = () => import('./scene.ts');
export const loadPreset: ControllerLoader = () => import('./preset.ts');
export const loadPicture: ControllerLoader = () => import('./picture.ts');
export const loadTilemap: ControllerLoader = () => import('./tilemap.ts');
export const loadSolidTiles: ControllerLoader = () => import('./solid-tiles.ts');
export const loadZone: ControllerLoader = () => import('./zone.ts');
export const loadAssets: ControllerLoader = () => import('./assets.ts');
export const loadSound: ControllerLoader = () => import('./sound.ts');
export const loadEasings: ControllerLoader = () => import('./easings.ts');
