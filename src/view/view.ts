import { inverse, type Matrix } from '../kernel/matrix.ts';
import type { Part } from '../modules/base/part.ts';
import { enclose, viewOf, type Camera } from '../paint/camera.ts';
import type { Area } from '../program/space.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Images } from '../textures/images.ts';
import type { Rgba } from '../values/value.ts';

/** Chromium shrinks a WebGL drawing buffer whose area is more than the square of this, and says nothing. */
export const MOST_SQUARE = 5760;

export type BackendName = 'canvas' | 'webgl' | 'webgpu';

/** What draws any number of systems, each through a view. */
export interface Backend {
  readonly name: BackendName;
  /** The longest side that a picture can have. */
  readonly maxSize: number;
  /** The device that particles can be simulated on, and whether it only imitates a GPU. */
  readonly device?: GPUDevice;
  readonly isSoftware?: boolean;
  /** Resolves if the context or the device is lost. */
  readonly lost?: Promise<unknown>;
  createView(simulation: Simulation, images: Images, viewer: Viewer): View;
  destroy?(): void;
}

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

/** A view's layers, as its host sees them. */
export interface Layers {
  /** Whether they will change with time, even with no particle alive. */
  readonly busy: boolean;
  /** Whether some can't be drawn until code has come. */
  readonly awaitsCode: boolean;
  /** The seconds of past frames that show in a frame. */
  readonly memory: number;
  /** Called when something that was loading has come. */
  onLoad?: () => void;
  onError?: (part: Part, name: string | undefined, message: string) => void;
  /** Resolves once the code and the images that the simulation now needs have loaded or failed. */
  load(): Promise<void>;
}

/** Draws a simulation on a canvas of its own. */
export interface View {
  readonly backend: Backend;
  readonly layers: Layers;
  /** Lets the layers see a frame, without showing it. `elapsed` is the simulated time since the last. */
  pass(elapsed: number): void;
  draw(elapsed: number): void;
  /** The canvas, with the picture on it. A GPU canvas keeps that only until the end of the task. */
  capture(): HTMLCanvasElement;
  destroy(): void;
}

/** What a picture shows of the world, and in how many device pixels. */
export interface Framing {
  readonly width: number;
  readonly height: number;
  /** Device pixels to a CSS pixel, and to a unit of the world. */
  readonly resolution: number;
  readonly pixels: number;
  /** From the world to the system's box, and to the picture's pixels. */
  readonly toBox: Matrix;
  readonly toPicture: Matrix;
  /** The part of the world that is in view. */
  readonly area: Area;
}

export function framingOf({ box: size }: Simulation, viewer: Viewer, maxSize: number): Framing {
  const { camera, crop } = viewer;
  const box = { x: 0, y: 0, width: Math.max(1, size.width), height: Math.max(1, size.height) };
  const { x, y, width: across, height: down } = crop ?? box;
  const resolution = Math.min(
    viewer.resolution * (camera.fit ?? 1),
    maxSize / Math.max(across, down),
    // One less leaves room for the rounding.
    (MOST_SQUARE - 1) / Math.sqrt(across * down),
  );
  const width = Math.max(1, Math.round(across * resolution));
  const height = Math.max(1, Math.round(down * resolution));
  const toBox = viewOf(camera, box);
  const [a, b, c, d, e, f] = toBox;
  // The picture has a whole number of pixels, and so may be a little larger or smaller than the box.
  const [sx, sy] = [width / across, height / down];
  return {
    width,
    height,
    resolution,
    pixels: resolution * camera.zoom,
    toBox,
    toPicture: [a * sx, b * sy, c * sx, d * sy, (e - x) * sx, (f - y) * sy],
    area: enclose(inverse(toBox), x, y, across, down),
  };
}

export function toPng(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The browser could not encode the snapshot.'))));
  });
}
