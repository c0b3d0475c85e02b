import { enableZones } from '../../src/modules/shapes/zone.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';

/** Loads the code of zones, and has a `zone` that was taken unread checked. */
export default class Zone implements Controller {
  constructor({ part, element }: ControllerHost) {
    enableZones();
    const text = part.input('zone');
    // Otherwise the unread text would be kept as the last good value.
    part.write('zone', undefined);
    part.write('zone', text);
    element.requestUpdate();
  }
}
