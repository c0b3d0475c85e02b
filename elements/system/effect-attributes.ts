import { retryLater } from '../../src/loading/retries.ts';
import type { Settings } from '../../src/modules/base/settings.ts';
import type { BuiltEffect } from './build.ts';
import type { LoadingSystem } from './load.ts';
import type { EffectStart } from './system-element.ts';

interface Included extends Partial<BuiltEffect> {
  name?: string;
  loading?: Promise<void>;
}

const LOADERS = {
  preset: (_: LoadingSystem, name: string): Promise<BuiltEffect> =>
    import('./build.ts').then((it) => it.buildPreset(name)),
  src: (system: LoadingSystem, url: string): Promise<BuiltEffect> =>
    import('./load.ts').then((it) => it.fetchEffect(system, url)),
};

/** What a system gets from `preset` and `src`: elements in its shadow root, and defaults for its attributes. */
export class EffectAttributes {
  readonly preset: Included = {};
  readonly src: Included = {};
  start?: EffectStart;
  readonly #system: LoadingSystem;
  readonly #settings: Settings;

  constructor(system: LoadingSystem, settings: Settings) {
    this.#system = system;
    this.#settings = settings;
  }

  get loading(): Promise<void> | undefined {
    return this.src.loading ?? this.preset.loading;
  }

  /** Loads what the attributes name, where that has changed. What fails to load leaves the last effect in place. */
  update(): void {
    for (const key of ['src', 'preset'] as const) {
      const included = this[key];
      const name = this.#settings.value<'text'>(key) || undefined;
      if (name === included.name) continue;
      included.name = name;
      const isWanted = (): boolean => included.loading === loading;
      const loading = (included.loading = name
        ? LOADERS[key](this.#system, name)
            .then((effect) => void (isWanted() && this.#use(included, effect)))
            .catch((error: Error) => void (isWanted() && this.#fail(key, error)))
            .then((): void => void (isWanted() && (included.loading = undefined)))
        : undefined);
      if (!name) this.#use(included, { elements: [], defaults: {} });
    }
  }

  #fail(key: 'src' | 'preset', error: Error): void {
    const included = this[key];
    const { name } = included;
    this.#system.report(key, name, error.message);
    retryLater(error, () => {
      if (included.name !== name) return;
      included.name = '';
      this.update();
    });
  }

  #use(included: Included, { elements, defaults, onUse }: BuiltEffect): void {
    for (const element of included.elements ?? []) element.remove();
    Object.assign(included, { elements, defaults });
    if (included === this.src && this.preset.elements?.length) this.preset.elements.at(-1)!.after(...elements);
    else this.#system.renderRoot.prepend(...elements);
    this.#settings.useDefaults({ ...this.preset.defaults, ...this.src.defaults });
    onUse?.();
    // A file may name a preset.
    this.update();
  }
}
