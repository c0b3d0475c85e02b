import { emittersOf, findPreset } from '../../src/formats/find-preset.ts';
import { addPack } from '../../src/modules/registry.ts';
import orbit from '../../src/modules/shapes/orbit.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import { unpack, type Preset } from '../system/preset.ts';

/** It outlasts the controller, since the particles of an emitter that is removed keep their looks. */
const applied = new WeakMap<Element, { name?: string; elements: HTMLElement[] }>();

/** Gives an emitter the attributes and the children of its preset's first emitter. */
export default class EmitterPreset implements Controller {
  readonly #host: ControllerHost;

  constructor(host: ControllerHost) {
    this.#host = host;
    // Many presets orbit, and an emitter that joins a playing system can't wait for its shape.
    addPack(orbit);
  }

  update(): void {
    const { element, part } = this.#host;
    const name = part.value<'text'>('preset') || undefined;
    const last = applied.get(element) ?? { elements: [] };
    if (name === last.name) return;
    applied.set(element, { ...last, name });
    try {
      const preset: Preset = name ? unpack(emittersOf(findPreset(name))[0]) : { defaults: {}, elements: [] };
      const { preset: _nested, ...defaults } = preset.defaults;
      for (const child of last.elements) child.remove();
      element.renderRoot.prepend(...preset.elements);
      applied.set(element, { name, elements: preset.elements });
      part.useDefaults(defaults);
      for (const key of ['follow', 'for', 'target'])
        if (!part.given.includes(key)) this.#host.target(key).set(defaults[key]);
      part.resolve();
      // A request that is made during an update is lost.
      this.#host.wait(Promise.resolve().then(() => element.resolveModule()));
    } catch (error) {
      element.report('preset', name, (error as Error).message);
    }
  }

  destroy(): void {
    this.update();
  }
}
