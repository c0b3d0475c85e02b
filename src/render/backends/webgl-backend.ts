import { WebGLRenderer } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import 'pixi.js/mesh';
import { startQuietly, type PixiRenderer, type Presentation, type Surface } from './backend.ts';
import { Copier } from './copier.ts';
import type { OnFailure } from './gpu.ts';
import { inHighPrecision } from './precision.ts';
import { checkLink, webglGpu } from './webgl-gpu.ts';

interface Tenancy {
  /** The surface that shows the context's own canvas. */
  holder?: GlSurface;
  onLost(): void;
}

/**
 * A WebGL context has one canvas. A system that is alone on screen shows that canvas. Otherwise each is drawn on a
 * part of it, and copied to a 2D canvas.
 */
class GlSurface implements Surface {
  readonly #pixi: WebGLRenderer;
  readonly #tenancy: Tenancy;
  readonly #repaint: () => void;
  readonly #copier: Copier;
  #copy?: CanvasRenderingContext2D;
  #evicted = false;

  constructor(pixi: WebGLRenderer, copier: Copier, tenancy: Tenancy, repaint: () => void) {
    this.#pixi = pixi;
    this.#copier = copier;
    this.#tenancy = tenancy;
    this.#repaint = repaint;
    this.#keepContext();
  }

  get canvas(): HTMLCanvasElement {
    return this.#tenancy.holder === this ? this.#pixi.canvas : this.#copy!.canvas;
  }

  present(picture: Presentation, alone: boolean): void {
    this.#keepContext();
    const { holder } = this.#tenancy;
    if (holder && holder !== this) holder.#evict();
    const holds = alone && !this.#evicted;
    this.#tenancy.holder = holds ? this : undefined;

    if (holds) {
      this.#copier.fill(picture);
      this.#dropCopy();
    } else this.#copier.draw(picture, (this.#copy ??= document.createElement('canvas').getContext('2d')!));
  }

  finish(): void {
    this.#copier.flush();
  }

  destroy(): void {
    this.#keepContext();
    if (this.#tenancy.holder === this) this.#tenancy.holder = undefined;
    this.#dropCopy();
  }

  /** A system that moves to another document takes the canvas along. The context ends with that document, and no event tells. */
  #keepContext(): void {
    const { canvas, gl } = this.#pixi;
    if (canvas.ownerDocument !== document) document.adoptNode(canvas);
    if (gl.isContextLost()) this.#tenancy.onLost();
  }

  #evict(): void {
    this.#evicted = true;
    this.#repaint();
    this.#evicted = false;
  }

  #dropCopy(): void {
    // Frees its pixels now, and not when it is collected.
    if (this.#copy) this.#copy.canvas.width = 0;
    this.#copy = undefined;
  }
}

/** Gives nothing where the browser has no WebGL2. */
export async function createWebglBackend(onFailure: OnFailure): Promise<PixiRenderer | undefined> {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    stencil: true,
    premultipliedAlpha: true,
  });
  if (!context) return undefined;
  let onLost!: () => void;
  const lost = new Promise<void>((resolve) => (onLost = resolve));
  canvas.addEventListener('webglcontextlost', onLost);
  // Pixi's programs ask for `mediump`, which is 16 bits on phones. They are shared with any host, and the context is ours.
  const { shaderSource, linkProgram } = context;
  context.shaderSource = (shader, source): void => shaderSource.call(context, shader, inHighPrecision(source));
  context.linkProgram = (program): void => {
    linkProgram.call(context, program);
    checkLink(context, program, onFailure);
  };
  const pixi = new WebGLRenderer();
  await startQuietly(pixi, { canvas, context });
  const tenancy: Tenancy = { onLost };
  const copier = new Copier(pixi);
  return {
    gpu: webglGpu(pixi, onFailure),
    lost,
    createSurface: (repaint) => new GlSurface(pixi, copier, tenancy, repaint),
    destroy() {
      copier.flush();
      pixi.destroy();
    },
  };
}
