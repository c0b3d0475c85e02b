import type { Simulation } from '../simulation/simulation.ts';
import type { Images } from '../textures/images.ts';
import { framingOf, type Backend, type Framing, type View, type Viewer } from '../view/view.ts';
import { CanvasLayers } from './canvas-layers.ts';
import { clear, createPen } from './pen.ts';

/** The longest side of a 2D canvas that every browser gives. */
const MOST_SIDE = 8192;

class CanvasView implements View {
  readonly backend: Backend;
  readonly layers: CanvasLayers;
  readonly #simulation: Simulation;
  readonly #viewer: Viewer;
  readonly #pen = createPen();

  constructor(backend: Backend, simulation: Simulation, images: Images, viewer: Viewer) {
    this.backend = backend;
    this.layers = new CanvasLayers(simulation, images, MOST_SIDE);
    this.#simulation = simulation;
    this.#viewer = viewer;
    this.#pen.canvas.addEventListener('contextrestored', () => this.layers.onLoad?.());
  }

  pass(elapsed: number): Framing {
    const framing = framingOf(this.#simulation, this.#viewer, MOST_SIDE);
    this.layers.update(elapsed, framing);
    return framing;
  }

  draw(elapsed: number): void {
    const framing = this.pass(elapsed);
    const { width, height } = framing;
    const pen = this.#pen;
    if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
    clear(pen);
    const [r, g, b, alpha] = this.#viewer.background;
    if (alpha) {
      pen.globalCompositeOperation = 'source-over';
      pen.globalAlpha = alpha;
      pen.fillStyle = `rgb(${r * 255} ${g * 255} ${b * 255})`;
      pen.fillRect(0, 0, width, height);
    }
    this.layers.paint(pen, elapsed, framing);
    this.#viewer.display(pen.canvas);
  }

  capture(): HTMLCanvasElement {
    this.draw(0);
    return this.#pen.canvas;
  }

  destroy(): void {
    this.layers.destroy();
    this.#pen.canvas.width = 0;
  }
}

/** The 2D painter. It needs no GPU and no Pixi. */
export function canvasBackend(): Backend {
  const backend: Backend = {
    name: 'canvas',
    maxSize: MOST_SIDE,
    createView: (simulation, images, viewer) => new CanvasView(backend, simulation, images, viewer),
  };
  return backend;
}
