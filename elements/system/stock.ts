import { retryLater } from '../../src/loading/retries.ts';
import type { Settings } from '../../src/modules/settings.ts';
import type { ParticleSystem } from '../particle-system.ts';
import type { Preset } from './preset.ts';
import type { Show } from './show.ts';

interface Shelf extends Partial<Preset> {
  name?: string;
  loading?: Promise<void>;
}

const LOADERS = {
  preset: (_: ParticleSystem, name: string): Promise<Preset> =>
    import('./preset.ts').then((it) => it.buildPreset(name)),
  src: (system: ParticleSystem, url: string): Promise<Preset> =>
    import('./load.ts').then((it) => it.fetchEffect(system, url)),
};

/** What a system gets from `preset` and `src`: elements in its shadow root, and defaults for its attributes. */
export class Stock {
  readonly preset: Shelf = {};
  readonly src: Shelf = {};
  /** Starts an effect that has just been loaded, once its elements are ready. */
  begin?: (show: Show) => Promise<void>;
  readonly #system: ParticleSystem;
  readonly #settings: Settings;

  constructor(system: ParticleSystem, settings: Settings) {
    this.#system = system;
    this.#settings = settings;
  }

  get loading(): Promise<void> | undefined {
    return this.src.loading ?? this.preset.loading;
  }

  /** Loads what the attributes name, where that has changed. What fails to load leaves the last effect in place. */
  update(): void {
    for (const key of ['src', 'preset'] as const) {
      const shelf = this[key];
      const name = this.#settings.value<'text'>(key) || undefined;
      if (name === shelf.name) continue;
      shelf.name = name;
      const isWanted = (): boolean => shelf.loading === loading;
      const loading = (shelf.loading = name
        ? LOADERS[key](this.#system, name)
            .then((effect) => void (isWanted() && this.#use(shelf, effect)))
            .catch((error: Error) => void (isWanted() && this.#fail(key, error)))
            .then((): void => void (isWanted() && (shelf.loading = undefined)))
        : undefined);
      if (!name) this.#use(shelf, { elements: [], defaults: {} });
    }
  }

  #fail(key: 'src' | 'preset', error: Error): void {
    const shelf = this[key];
    const { name } = shelf;
    this.#system.report(key, name, error.message);
    retryLater(error, () => {
      if (shelf.name !== name) return;
      shelf.name = '';
      this.update();
    });
  }

  #use(shelf: Shelf, { elements, defaults, onUse }: Preset): void {
    for (const element of shelf.elements ?? []) element.remove();
    Object.assign(shelf, { elements, defaults });
    if (shelf === this.src && this.preset.elements?.length) this.preset.elements.at(-1)!.after(...elements);
    else this.#system.renderRoot.prepend(...elements);
    this.#settings.useDefaults({ ...this.preset.defaults, ...this.src.defaults });
    onUse?.();
    // A file may name a preset.
    this.update();
  }
}
