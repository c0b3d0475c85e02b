import type { Container, Renderer } from 'pixi.js';
import type { Gpu } from './gpu.ts';

/** A picture to show: its size in device pixels, those to a CSS pixel, and its premultiplied background. */
export interface Picture {
  readonly container: Container;
  width: number;
  height: number;
  resolution: number;
  readonly background: [number, number, number, number];
}

/** The canvas of one system. */
export interface Surface {
  /** It may be another after each `present`. */
  readonly canvas: HTMLCanvasElement;
  /** `alone`: no other system of the renderer is on screen. */
  present(picture: Picture, alone: boolean): void;
  destroy(): void;
}

/** A Pixi renderer of our own, which draws on any number of canvases. */
export interface Backend {
  readonly gpu: Gpu;
  /** Resolves if the context or the device is lost. */
  readonly lost: Promise<unknown>;
  /** `repaint` is called when the surface has lost its picture, and must present it again at once. */
  createSurface(repaint: () => void): Surface;
  destroy(): void;
}

export const RENDERER_OPTIONS = {
  width: 1,
  height: 1,
  backgroundAlpha: 0,
  skipExtensionImports: true,
  gcActive: false,
};

/** Pixi would ask for every animation frame, for its garbage collector and its events. We free what we make, and use neither. */
export function silence(pixi: Renderer): void {
  pixi.scheduler.destroy();
}
