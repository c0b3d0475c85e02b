import { POINTERS } from '../../modules/pointers/data.ts';
import type { Controller, ControllerHost } from '../controller.ts';
import type { PlayerState } from '../host.ts';

/** Tells a part where the pointers over its system are. */
export default class HoverController implements Controller {
  readonly watchesPointer = true;
  readonly #host: ControllerHost;

  constructor(host: ControllerHost) {
    this.#host = host;
  }

  sense({ host }: PlayerState): void {
    const pointers = (!host.reducedMotion && host.input?.pointers) || [];
    this.#host.part.setData(
      POINTERS,
      pointers.flatMap(({ x, y }) => [x, y, -1, -1]),
    );
  }
}
