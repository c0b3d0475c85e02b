import { PIXELS, PIXELS_START } from '../../modules/shapes/pixels.ts';
import { imagePixels, loadPicture, readFont, textPixels } from '../../textures/rasters.ts';
import { TextProbe } from '../../textures/text/text-probe.ts';
import type { Controller, ControllerHost } from '../controller.ts';

const INPUTS = ['text', 'font', 'align', 'lineHeight', 'letterSpacing', 'src', 'threshold', 'edge'];

/** Tells an emitter or an obstacle the pixels of its text or its image. Until new ones are ready, or if they fail, it keeps the old. */
export default class PictureController implements Controller {
  readonly #host: ControllerHost;
  #inputs?: unknown[];
  #font = 'bold 160px sans-serif';
  #holding = false;
  #probe?: TextProbe;

  constructor(host: ControllerHost) {
    this.#host = host;
  }

  update(): void {
    const { part, wait } = this.#host;
    const inputs = [part.module, ...INPUTS.map((name) => part.input(name))];
    if (!this.#inputs?.every((input, i) => input === inputs[i])) {
      this.#inputs = inputs;
      // A burst must not be spent while there is nowhere to be born.
      this.#holding = !part.data.get(PIXELS)?.used;
      wait(this.#draw(() => this.#inputs === inputs));
    }
    if (this.#holding) part.suspended = true;
  }

  destroy(): void {
    this.#probe?.destroy();
    this.#inputs = undefined;
    this.#release();
  }

  readonly #onRestyle = (): void => {
    if (this.#host.part.module?.name !== 'text') return;
    this.#inputs = undefined;
    this.update();
  };

  #release(): void {
    if (!this.#holding) return;
    this.#holding = this.#host.part.suspended = false;
    // A media query may have its own reason to suspend it.
    this.#host.requestUpdate();
  }

  async #draw(isCurrent: () => boolean): Promise<void> {
    const { part } = this.#host;
    const pixels = await (part.module!.name === 'text' ? this.#text(isCurrent) : this.#image(isCurrent));
    if (!isCurrent()) return;
    if (pixels) part.setData(PIXELS, pixels);
    if (part.data.get(PIXELS)?.used) this.#release();
  }

  async #text(isCurrent: () => boolean): Promise<ArrayLike<number> | undefined> {
    const { part, element } = this.#host;
    const [text, given] = [part.value<'text'>('text')!, part.value<'text'>('font')!];
    const font = readFont(given, element);
    if (font) this.#font = font;
    else this.#host.report('font', given, 'this is not a font; expected one such as bold 80px Georgia, serif.');
    this.#probe ??= new TextProbe(element, this.#onRestyle);
    this.#probe.set(text, this.#font);
    const loaded = await this.#probe.load();
    if (!isCurrent() || !part.has('align')) return undefined;
    if (!loaded) this.#host.report('font', given, "the web font didn't load, so its fallback is used.");
    return textPixels(part, this.#probe.read(), !!part.value('edge'));
  }

  async #image(isCurrent: () => boolean): Promise<ArrayLike<number> | undefined> {
    const { part, heldFrames } = this.#host;
    const [src, threshold] = [part.value<'text'>('src'), part.quantity('threshold')!.amount];
    try {
      if (!src) throw new Error('shape="image" needs a src; expected the URL of an image.');
      const pixels = imagePixels(
        heldFrames?.(src)?.pictures[0] ?? (await loadPicture(src)),
        threshold,
        !!part.value('edge'),
      );
      if (pixels.length > PIXELS_START) return pixels;
      throw new Error('the image has no pixel as opaque as the threshold, so it has no shape.');
    } catch (error) {
      if (isCurrent()) this.#host.report('src', src, (error as Error).message);
      return undefined;
    }
  }
}
