import type { Colors } from '../../src/modules/base/part.ts';
import type { Area } from '../../src/program/space.ts';
import { lengthOf, pairOf } from '../../src/render/scene/css-lengths.ts';
import { fitScale } from '../../src/render/scene/sprite-look.ts';
import { hasTag } from '../base/nodes.ts';
import type { PartElement } from '../base/part-element.ts';
import { readStyle } from '../controllers/scene-style.ts';
import type { SpriteLayer } from '../sprite-layer.ts';
import { edgeOf, paintBox } from './paint-box.ts';
import { SpriteSource } from './sprite-source.ts';

/** What an effect works on: something to draw, and its box. */
export interface PictureSource {
  /** What triggers listen to. */
  readonly element: Element;
  /** Whether its pixels may differ from frame to frame, and whether they are changing by themselves now. */
  readonly live: boolean;
  readonly playing: boolean;
  /** Resolves once it can be painted, and rejects with the reason where it can't. It is called before each run. */
  load(): Promise<void>;
  /** Where it is in the window. */
  box(): Area;
  /** Paints it over the whole of a cleared canvas. */
  paint(context: CanvasRenderingContext2D): void;
  /** Hides the original from sight alone, or shows it again. */
  conceal(hidden: boolean): void;
}

type Media = HTMLImageElement | HTMLCanvasElement | HTMLVideoElement | SVGSVGElement;

/** An SVG that is drawn as an image has none of the page's styles, so these are written into it. */
const SVG_STYLES =
  /^(fill|stroke|font|stop-|flood-|marker-|text-(anchor|decoration|transform)|(color|opacity|display|visibility|letter-spacing|dominant-baseline|paint-order|mix-blend-mode|vector-effect)$)/;

async function imageOf(svg: SVGSVGElement, width: number, height: number): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll<SVGElement>('*')];
  const names = [...getComputedStyle(svg)].filter((name) => SVG_STYLES.test(name));
  copy.removeAttribute('style');
  [svg, ...svg.querySelectorAll('*')].forEach((original, i) => {
    // What is in these takes its styles from the <use> that shows it.
    if (original.closest('defs, symbol') && original.localName !== 'stop') return;
    const style = getComputedStyle(original);
    for (const name of names) copies[i].style?.setProperty(name, style.getPropertyValue(name));
  });
  copy.style.opacity = '1';
  copy.setAttribute('width', `${width}`);
  copy.setAttribute('height', `${height}`);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

/** An image, canvas, video or SVG of the page. */
class ElementSource implements PictureSource {
  readonly element: Media;
  readonly #style: CSSStyleDeclaration;
  readonly #colors: Colors;
  #drawable?: Exclude<Media, SVGSVGElement>;
  #veil?: Animation;

  constructor(element: Media, colors: Colors) {
    this.#colors = colors;
    this.element = element;
    this.#style = getComputedStyle(element);
  }

  get live(): boolean {
    return this.element.matches('canvas, video');
  }

  get playing(): boolean {
    return hasTag(this.element, 'video') && !this.element.paused;
  }

  async load(): Promise<void> {
    const { element } = this;
    if (hasTag(element, 'img'))
      await element.decode().catch(() => {
        if (!element.naturalWidth) throw new Error(`the image "${element.src.slice(0, 120)}" didn't load.`);
      });
    if (hasTag(element, 'video')) await firstFrame(element);
    const drawable = 'viewBox' in element ? await imageOf(element, ...this.#size) : element;
    const probe = new OffscreenCanvas(1, 1).getContext('2d')!;
    probe.drawImage(drawable, 0, 0, 1, 1);
    try {
      probe.getImageData(0, 0, 1, 1);
    } catch {
      throw new Error(
        `its <${element.localName}> holds a cross-origin picture, which can't be read. Give it the crossorigin attribute, and serve it with CORS headers.`,
      );
    }
    this.#drawable = drawable;
  }

  box(): Area {
    return this.element.getBoundingClientRect();
  }

  paint(context: CanvasRenderingContext2D): void {
    const [style, drawable] = [this.#style, this.#drawable!];
    const [width, height] = this.#size;
    const natural = hasTag(drawable, 'img')
      ? [drawable.naturalWidth, drawable.naturalHeight]
      : hasTag(drawable, 'video')
        ? [drawable.videoWidth, drawable.videoHeight]
        : [drawable.width, drawable.height];
    const scale = fitScale(style.objectFit, width / natural[0], height / natural[1]);
    const [across, down] = scale ? natural.map((side) => side * scale) : [width, height];
    const [x, y] = pairOf(style.objectPosition);
    const [left, right, top, bottom] = this.#insets;
    const size = { width: left + width + right, height: top + height + bottom };
    const look = readStyle(style, size, this.#colors, true);
    context.scale(context.canvas.width / size.width, context.canvas.height / size.height);
    paintBox(context, look, size);
    context.clip(edgeOf(look, size, look.insets));
    context.translate(left, top);
    context.imageSmoothingEnabled = !/pixelated|crisp/.test(style.imageRendering);
    context.drawImage(drawable, lengthOf(x, width - across), lengthOf(y, height - down), across, down);
  }

  /** An animation leaves the element's attributes alone, and opacity leaves it in the accessibility tree. */
  conceal(hidden: boolean): void {
    if (hidden) this.#veil ??= this.element.animate({ opacity: [0, 0] }, { fill: 'both' });
    else this.#veil = void this.#veil?.cancel();
  }

  get #insets(): number[] {
    const length = (name: string): number => parseFloat(this.#style.getPropertyValue(name)) || 0;
    return ['left', 'right', 'top', 'bottom'].map((side) => length(`border-${side}-width`) + length(`padding-${side}`));
  }

  /** Of the content box, before any transform. */
  get #size(): [number, number] {
    const { width, height, boxSizing } = this.#style;
    const [left, right, top, bottom] = boxSizing === 'border-box' ? this.#insets : [0, 0, 0, 0];
    return [(parseFloat(width) || 0) - left - right, (parseFloat(height) || 0) - top - bottom];
  }
}

function firstFrame(video: HTMLVideoElement): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("its video didn't load."));
    if (video.readyState >= video.HAVE_CURRENT_DATA) return resolve();
    if (video.error) return fail();
    video.addEventListener('loadeddata', () => resolve(), { once: true });
    video.addEventListener('error', fail, { once: true, capture: true });
    if (video.preload !== 'auto') video.preload = 'auto';
  });
}

/** The picture inside an effect, or else the sprite that it names. `known` is kept while it is still that. */
export function findSource(effect: PartElement, named?: Element, known?: PictureSource): PictureSource | undefined {
  const isSprite = (element?: Element): element is SpriteLayer => !!element?.localName.endsWith('sprite-layer');
  const element =
    [...effect.children].find(isSprite) ??
    effect.querySelector<Media>('img, canvas, video, svg') ??
    (isSprite(named) ? named : undefined);
  if (!element || element === known?.element) return element && known;
  return isSprite(element) ? new SpriteSource(element) : new ElementSource(element, effect.enginePart.colors);
}
