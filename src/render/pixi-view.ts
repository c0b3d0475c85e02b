import { Container, Matrix } from 'pixi.js';
import { framingOf, type Backend, type View, type Viewer } from '../view/view.ts';
import type { PixiRenderer, Presentation, Surface } from './backends/backend.ts';
import { LayerStack } from './layer-stack.ts';

const matrix = new Matrix();

class PixiView implements View {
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

  constructor(backend: Backend, renderer: PixiRenderer, layers: LayerStack, viewer: Viewer) {
    this.backend = backend;
    this.#viewer = viewer;
    this.layers = layers;
    this.#picture.container.addChild(layers.container);
    this.#surface = renderer.createSurface(() => this.draw(0));
  }

  pass(elapsed: number): void {
    const { frame, container } = this.layers;
    const framing = framingOf(frame.simulation, this.#viewer, this.backend.maxSize);
    const { width, height, resolution } = framing;
    Object.assign(this.#picture, { width, height, resolution });
    Object.assign(frame.area, framing.area);
    container.setFromMatrix(matrix.set(...framing.toPicture).scale(1 / resolution, 1 / resolution));
    frame.view = framing.toBox;
    frame.pixels = framing.pixels;
    frame.crop = this.#viewer.crop;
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

export function pixiBackend(renderer: PixiRenderer): Backend {
  const { gpu, lost } = renderer;
  const { name, maxSize, device, isSoftware } = gpu;
  const backend: Backend = {
    name,
    maxSize,
    device,
    isSoftware,
    lost,
    createView: (simulation, images, viewer) =>
      new PixiView(backend, renderer, new LayerStack(gpu, simulation, images), viewer),
    destroy: () => renderer.destroy(),
  };
  return backend;
}
