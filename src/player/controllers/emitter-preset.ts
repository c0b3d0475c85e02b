import { propertiesOf } from '../../formats/effect/effect-file.ts';
import { emittersOf, findPreset } from '../../formats/find-preset.ts';
import type { Part } from '../../modules/base/part.ts';
import { addPack } from '../../modules/registry/registry.ts';
import orbit from '../../modules/shapes/orbit.ts';
import type { Controller, ControllerHost } from '../controller.ts';

/** It outlasts the controller, since the particles of an emitter that is removed keep their looks. */
const applied = new WeakMap<Part, string | undefined>();

/** Gives an emitter the attributes and the children of its preset's first emitter. */
export default class EmitterPreset implements Controller {
  readonly #host: ControllerHost;

  constructor(host: ControllerHost) {
    this.#host = host;
    // Many presets orbit, and an emitter that joins a playing system can't wait for its shape.
    addPack(orbit);
  }

  update(): void {
    const { part, usePreset, wait, requestUpdate, report } = this.#host;
    const name = part.value<'text'>('preset') || undefined;
    if (name === applied.get(part)) return;
    applied.set(part, name);
    try {
      const { attributes, children = [] } = name ? emittersOf(findPreset(name))[0] : {};
      const { preset: _nested, ...defaults } = propertiesOf(attributes);
      usePreset(children, defaults);
      part.useDefaults(defaults);
      part.resolve();
      // A request that is made during an update is lost.
      wait(Promise.resolve().then(requestUpdate));
    } catch (error) {
      report('preset', name, (error as Error).message);
    }
  }

  destroy(): void {
    this.update();
  }
}
