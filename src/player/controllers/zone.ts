import type { Settings } from '../../modules/base/settings.ts';
import { PIXELS_START } from '../../modules/shapes/pixels.ts';
import { parseShapes } from '../../modules/shapes/union.ts';
import { enableZones } from '../../modules/shapes/zone.ts';
import { imagePixels, loadPicture, readFont, textPixels } from '../../textures/rasters.ts';
import { TextProbe } from '../../textures/text/text-probe.ts';
import type { Controller, ControllerHost } from '../controller.ts';

async function drawImage(settings: Settings, { heldFrames }: ControllerHost): Promise<ArrayLike<number>> {
  const src = settings.value<'text'>('src');
  if (!src) throw new Error('an image needs a src; expected one such as image(src: logo.png).');
  const pixels = imagePixels(
    heldFrames?.(src)?.pictures[0] ?? (await loadPicture(src)),
    settings.quantity('threshold')!.amount,
    false,
  );
  if (pixels.length > PIXELS_START) return pixels;
  throw new Error('the image has no pixel as opaque as the threshold, so it has no shape.');
}

/** Loads the code of zones, has a `zone` that was taken unread checked, and draws the texts and images in it. */
export default class Zone implements Controller {
  readonly #host: ControllerHost;
  readonly #probes: TextProbe[] = [];
  #drawn?: string;

  constructor(host: ControllerHost) {
    this.#host = host;
    const { part } = host;
    enableZones();
    const text = part.input('zone');
    // Otherwise the unread text would be kept as the last good value.
    part.write('zone', undefined);
    part.write('zone', text);
    host.requestUpdate();
  }

  update(): void {
    const { part, wait } = this.#host;
    const zone = part.value<'text'>('zone');
    if (zone === this.#drawn) return;
    this.#forget();
    this.#drawn = zone;
    if (!zone) return;
    const report = ({ message }: Error): void => {
      if (zone === this.#drawn) this.#host.report('zone', zone, message);
    };
    parseShapes(zone, undefined, (key, name, settings) => {
      const drawing = (name === 'text' ? this.#drawText(settings, report) : drawImage(settings, this.#host)).catch(
        (error: Error) => {
          report(error);
          return [];
        },
      );
      wait(drawing.then((pixels) => zone === this.#drawn && part.setData(key, pixels)));
      return [];
    });
  }

  destroy(): void {
    this.#forget();
  }

  #forget(): void {
    this.#drawn = undefined;
    for (const probe of this.#probes.splice(0)) probe.destroy();
  }

  readonly #onRestyle = (): void => {
    this.#forget();
    this.update();
  };

  async #drawText(settings: Settings, report: (error: Error) => void): Promise<ArrayLike<number>> {
    const { element } = this.#host;
    const font = readFont(settings.value<'text'>('font')!, element);
    if (!font) throw new Error('its font is not a font; expected one such as bold 80px Georgia, serif.');
    const probe = new TextProbe(element, this.#onRestyle);
    this.#probes.push(probe);
    probe.set(settings.value<'text'>('text')!, font);
    if (!(await probe.load())) report(new Error("the web font didn't load, so its fallback is used."));
    return textPixels(settings, probe.read(), false);
  }
}
