import { enableMoreEasings } from '../../values/more-easings.ts';
import type { Controller, ControllerHost } from '../controller.ts';

/** Loads the rarer easings, and has the values that were taken with one unread parsed again. */
export default class Easings implements Controller {
  constructor({ part, requestUpdate, wait }: ControllerHost) {
    enableMoreEasings();
    const { table } = part;
    const isRead = ([name]: [string, unknown]): boolean =>
      !JSON.stringify(part.value(name))?.includes('"kind":"unread"');
    // A parameter that leaves the table and returns has no last good value, and keeps a preset's input as a default.
    part.useTable(Object.fromEntries(Object.entries(table).filter(isRead)));
    part.useTable(table);
    // A request that is made during an update is lost.
    wait(Promise.resolve().then(requestUpdate));
  }
}
