import { Rectangle, WebGLRenderer, type RenderOptions } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import 'pixi.js/mesh';
import { startQuietly, type Backend, type Picture, type Surface } from './backend.ts';
import { webglGpu } from './webgl-gpu.ts';

interface Tenancy {
  /** The surface that shows the context's own canvas. */
  holder?: GlSurface;
}

/**
 * A WebGL context has one canvas. A system that is alone on screen shows that canvas. Otherwise each is drawn in its
 * corner, and copied to a 2D canvas.
 */
class GlSurface implements Surface {
  readonly #pixi: WebGLRenderer;
  readonly #tenancy: Tenancy;
  readonly #repaint: () => void;
  readonly #frame = new Rectangle();
  #copy?: CanvasRenderingContext2D;
  #evicted = false;

  constructor(pixi: WebGLRenderer, tenancy: Tenancy, repaint: () => void) {
    this.#pixi = pixi;
    this.#tenancy = tenancy;
    this.#repaint = repaint;
  }

  get canvas(): HTMLCanvasElement {
    return this.#tenancy.holder === this ? this.#pixi.canvas : this.#copy!.canvas;
  }

  present({ container, width, height, resolution, background }: Picture, alone: boolean): void {
    const pixi = this.#pixi;
    const { holder } = this.#tenancy;
    if (holder && holder !== this) holder.#evict();
    const direct = alone && !this.#evicted;
    this.#tenancy.holder = direct ? this : undefined;

    const shared = pixi.canvas;
    const [wide, high] = direct ? [width, height] : [Math.max(width, shared.width), Math.max(height, shared.height)];
    if (wide !== shared.width || high !== shared.height || resolution !== pixi.resolution) {
      pixi.resize(wide / resolution, high / resolution, resolution);
    }
    this.#frame.width = width / resolution;
    this.#frame.height = height / resolution;
    // Pixi hands these options to its render target system, which knows `frame`, though their type doesn't.
    pixi.render({ container, frame: this.#frame, clearColor: background, clear: true } as RenderOptions);
    if (direct) return this.#dropCopy();

    const copy = (this.#copy ??= document.createElement('canvas').getContext('2d')!);
    if (copy.canvas.width !== width || copy.canvas.height !== height) Object.assign(copy.canvas, { width, height });
    copy.globalCompositeOperation = 'copy';
    copy.drawImage(shared, 0, 0, width, height, 0, 0, width, height);
  }

  destroy(): void {
    if (this.#tenancy.holder === this) this.#tenancy.holder = undefined;
    this.#dropCopy();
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

export async function createWebglBackend(): Promise<Backend> {
  const canvas = document.createElement('canvas');
  let reason = '';
  canvas.addEventListener(
    'webglcontextcreationerror',
    (event) => (reason = ` ${(event as WebGLContextEvent).statusMessage}`),
  );
  const context = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    stencil: true,
    premultipliedAlpha: true,
  });
  if (!context) throw new Error(`This browser gives no WebGL2 context, which particles are drawn with.${reason}`);
  const lost = new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve));
  const pixi = new WebGLRenderer();
  await startQuietly(pixi, { canvas, context });
  const tenancy: Tenancy = {};
  return {
    gpu: webglGpu(pixi),
    lost,
    createSurface: (repaint) => new GlSurface(pixi, tenancy, repaint),
    destroy: () => pixi.destroy(),
  };
}
