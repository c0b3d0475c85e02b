import { CanvasSource, DisplacementFilter, Sprite, Texture, type FilterSystem } from 'pixi.js';
import type { Part } from '../../modules/base/part.ts';
import type { ImageEntry } from '../../textures/images.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { destroyFilters, numberOf, precise, type FilterStep, type FilterHost } from './filter-step.ts';

const RIPPLES_SIZE = 128;
const LARGEST_MAP = 2048;
/** For red and for green: whole waves across the map and down it, so that it repeats, and a phase in turns. */
// prettier-ignore
const WAVES = [
  [[1, 3, 0.1], [-2, 2, 0.7], [3, 5, 0.4], [-1, 4, 0.9]],
  [[3, 1, 0.6], [2, -3, 0.2], [5, 2, 0.8], [4, -1, 0.3]],
];

/** The image, or ripples, on a canvas that any GPU can hold. */
function drawMap(image?: HTMLImageElement): HTMLCanvasElement {
  const [wide, high] = [image?.naturalWidth || RIPPLES_SIZE, image?.naturalHeight || RIPPLES_SIZE];
  const scale = Math.min(1, LARGEST_MAP / Math.max(wide, high));
  const [width, height] = [Math.ceil(wide * scale), Math.ceil(high * scale)];
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  if (image) {
    // What is transparent moves nothing.
    context.fillStyle = '#808080';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return context.canvas;
  }
  const pixels = context.createImageData(width, height);
  pixels.data.fill(255);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [(i % width) / width, Math.floor(i / width) / height];
    WAVES.forEach((waves, channel) => {
      const sum = waves.reduce((total, [a, b, phase]) => total + Math.sin(2 * Math.PI * (a * x + b * y + phase)), 0);
      pixels.data[i * 4 + channel] = 127.5 * (1 + sum / waves.length);
    });
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

export class Displacement implements FilterStep {
  loading?: Promise<void>;
  readonly #host: FilterHost;
  #src?: string;
  #entry?: ImageEntry;
  #reported = false;
  #map?: { sprite: Sprite; filter: DisplacementFilter };
  #time = 0;
  #x = 0;
  #y = 0;

  constructor(host: FilterHost) {
    this.#host = host;
  }

  update(part: Part, frame: DrawState): number | undefined {
    const src = part.value<'text'>('src') || undefined;
    if (src !== this.#src) {
      this.destroy();
      this.#src = src;
      this.#entry = src ? this.#host.images.acquire(src) : undefined;
      this.loading = this.#entry?.settled.then(() => this.#host.redraw());
    }
    const entry = this.#entry;
    if (entry?.error && !this.#reported) frame.fail(part, 'src', entry.error);
    this.#reported = !!entry?.error;
    if (entry && !entry.image) return undefined;

    const { sprite, filter } = (this.#map ??= this.#createMap(entry?.image));
    const { time } = frame.simulation;
    // The drift is summed, so that a change of speed doesn't make the map jump.
    if (time < this.#time) this.#x = this.#y = this.#time = 0;
    const { width, height } = sprite.texture;
    const scale = numberOf(part, 'size', frame) / width;
    this.#x = (this.#x + numberOf(part, 'vx', frame) * (time - this.#time)) % (width * scale);
    this.#y = (this.#y + numberOf(part, 'vy', frame) * (time - this.#time)) % (height * scale);
    this.#time = time;
    // It is in no scene, so nothing else sets this.
    sprite.worldTransform.set(scale, 0, 0, scale, this.#x - (frame.crop?.x ?? 0), this.#y - (frame.crop?.y ?? 0));
    const amplitude = numberOf(part, 'amplitude', frame);
    filter.scale.set(amplitude * 2);
    return amplitude;
  }

  apply(system: FilterSystem, input: Texture, output: Texture, clear: boolean): void {
    this.#map!.filter.apply(system, input, output, clear);
  }

  destroy(): void {
    if (this.#src) this.#host.images.release(this.#src);
    if (this.#map) destroyFilters(this.#map.filter);
    this.#map?.sprite.destroy({ texture: true, textureSource: true });
    this.#map = this.#src = undefined;
    this.#reported = false;
  }

  #createMap(image?: HTMLImageElement): { sprite: Sprite; filter: DisplacementFilter } {
    const source = new CanvasSource({ resource: drawMap(image), resolution: 1, addressMode: 'repeat' });
    const sprite = new Sprite(new Texture({ source }));
    return { sprite, filter: precise(new DisplacementFilter({ sprite })) };
  }
}
