import type { Container, Renderer, RendererOptions } from 'pixi.js';
import type { Gpu } from './gpu.ts';
import { claimRenderer } from './pixi-internals.ts';

/** A picture to show: its size in device pixels, those to a CSS pixel, and its premultiplied background. */
export interface Presentation {
  readonly container: Container;
  width: number;
  height: number;
  resolution: number;
  /** Whether it is drawn in one pass, with no filter. Only then can it go anywhere on a canvas. */
  direct: boolean;
  readonly background: [number, number, number, number];
}

/** The canvas of one system. */
export interface Surface {
  /** It may be another after each `present`. */
  readonly canvas: HTMLCanvasElement;
  /** `alone`: no other system of the renderer is on screen. */
  present(picture: Presentation, alone: boolean): void;
  /** Has the picture on the canvas now, and not by the end of the task. */
  finish?(): void;
  destroy(): void;
}

/** A Pixi renderer of our own, which draws on any number of canvases. */
export interface PixiRenderer {
  readonly gpu: Gpu;
  /** Resolves if the context or the device is lost. */
  readonly lost: Promise<unknown>;
  /** `repaint` is called when the surface has lost its picture, and must present it again at once. */
  createSurface(repaint: () => void): Surface;
  destroy(): void;
}

const RENDERER_OPTIONS = {
  width: 1,
  height: 1,
  backgroundAlpha: 0,
  skipExtensionImports: true,
  gcActive: false,
};

/** Starts a renderer that only draws: it listens for no events, and asks for no frames. */
export async function startQuietly(pixi: Renderer, options: Partial<RendererOptions>): Promise<void> {
  claimRenderer(pixi);
  await pixi.init({ ...RENDERER_OPTIONS, ...options });
  // It would ask for every frame, for Pixi's garbage collector. We free what we make.
  pixi.scheduler.destroy();
}
