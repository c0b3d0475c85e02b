import { Container, Matrix } from 'pixi.js';
import { inverse } from '../kernel/matrix.ts';
import { enclose, viewOf, type Camera } from '../paint/camera.ts';
import type { Area } from '../program/space.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Images } from '../textures/images.ts';
import type { Rgba } from '../values/value.ts';
import { MOST_SQUARE, type Backend, type Presentation, type Surface } from './backends/backend.ts';
import { LayerStack } from './layer-stack.ts';

const matrix = new Matrix();

/** What shows a view on a page. */
export interface Viewer {
  readonly camera: Camera;
  readonly background: Rgba;
  /** Device pixels to a CSS pixel. */
  readonly resolution: number;
  /** The part of the box to draw, where that isn't all of it. */
  readonly crop?: Area;
  /** Whether no other system of its renderer is on screen. */
  readonly alone: boolean;
  /** Called with the canvas that holds the picture, after each time that it is drawn. */
  display(canvas: HTMLCanvasElement): void;
}

export function toPng(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The browser could not encode the snapshot.'))));
  });
}

/** Draws a simulation on a canvas of its own. */
export class View {
  readonly layers: LayerStack;
  readonly backend: Backend;
  readonly #viewer: Viewer;
  readonly #surface: Surface;
  readonly #picture: Presentation = {
    container: new Container(),
    width: 1,
    height: 1,
    resolution: 1,
    direct: true,
    background: [0, 0, 0, 0],
  };

  constructor(backend: Backend, simulation: Simulation, images: Images, viewer: Viewer) {
    this.backend = backend;
    this.#viewer = viewer;
    this.layers = new LayerStack(backend.gpu, simulation, images);
    this.#picture.container.addChild(this.layers.container);
    this.#surface = backend.createSurface(() => this.draw(0));
  }

  /** Lets the layers see a frame, without showing it. `elapsed` is the simulated time since the last. */
  pass(elapsed: number): void {
    const { frame, container } = this.layers;
    const { area, simulation } = frame;
    const { camera, resolution, crop } = this.#viewer;
    const box = { x: 0, y: 0, width: Math.max(1, simulation.box.width), height: Math.max(1, simulation.box.height) };
    const { x, y, width, height } = crop ?? box;
    const picture = this.#picture;
    picture.resolution = Math.min(
      resolution * (camera.fit ?? 1),
      this.backend.gpu.maxSize / Math.max(width, height),
      // One less leaves room for the rounding.
      (MOST_SQUARE - 1) / Math.sqrt(width * height),
    );
    picture.width = Math.max(1, Math.round(width * picture.resolution));
    picture.height = Math.max(1, Math.round(height * picture.resolution));

    const view = (frame.view = viewOf(camera, box));
    Object.assign(area, enclose(inverse(view), x, y, width, height));
    // The picture has a whole number of pixels, and so may be a little larger or smaller than the box.
    container.setFromMatrix(
      matrix
        .set(...view)
        .translate(-x, -y)
        .scale(picture.width / picture.resolution / width, picture.height / picture.resolution / height),
    );
    frame.pixels = picture.resolution * camera.zoom;
    frame.crop = crop;
    frame.elapsed = elapsed;
    this.layers.update();
  }

  draw(elapsed: number): void {
    this.pass(elapsed);
    const { background, alone } = this.#viewer;
    for (let i = 0; i < 4; i++) this.#picture.background[i] = background[i] * (i < 3 ? background[3] : 1);
    this.#picture.direct = !this.layers.filtered;
    this.#surface.present(this.#picture, alone);
    this.#viewer.display(this.#surface.canvas);
  }

  /** The canvas, with the picture on it. A GPU canvas keeps that only until the end of the task. */
  capture(): HTMLCanvasElement {
    this.draw(0);
    this.#surface.finish?.();
    return this.#surface.canvas;
  }

  destroy(): void {
    this.#surface.destroy();
    this.layers.destroy();
    this.#picture.container.destroy();
  }
}
