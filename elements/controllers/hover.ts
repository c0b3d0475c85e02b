import { POINTERS } from '../../src/modules/pointers/data.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import type { Show } from '../system/show.ts';

/** Tells a part where the pointers over its system are. */
export default class HoverController implements Controller {
  readonly watchesPointer = true;
  readonly #host: ControllerHost;

  constructor(host: ControllerHost) {
    this.#host = host;
  }

  sense({ senses, calm }: Show): void {
    this.#host.part.setData(POINTERS, calm ? [] : senses.page.pointers.flatMap(({ x, y }) => [x, y, -1, -1]));
  }
}
