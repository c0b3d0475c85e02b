import { outsideZone } from '../../src/platform/clock.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { ElementHost, PageView } from '../base/element-host.ts';
import { windowOf } from '../base/nodes.ts';

/** Switches a part off while its `media` query doesn't match. */
export default class MediaController implements Controller<PageView> {
  readonly #host: ElementHost;
  #query?: MediaQueryList;
  #text?: string;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  update(): void {
    const { element, part } = this.#host;
    const text = String(part.input('media'));
    if (text === this.#text) return this.sense();
    this.#text = text;
    const query = windowOf(element).matchMedia(text);
    // That is how a query which can't be read is written back.
    if (query.media === 'not all' && text.trim() !== 'not all')
      element.report('media', text, 'this is not a media query; expected one such as (min-width: 600px).');
    else {
      this.#query?.removeEventListener('change', this.sense);
      this.#query = query;
      outsideZone(() => query.addEventListener('change', this.sense));
    }
    this.sense();
  }

  readonly sense = (): void => {
    this.#host.part.suspended = this.#query?.matches === false;
  };

  destroy(): void {
    this.#query?.removeEventListener('change', this.sense);
    this.#host.part.suspended = false;
  }
}
