import { css, type PropertyValues } from '@lit/reactive-element';
import { retryLater, withoutRetries } from '../../src/loading/retries.ts';
import { loadPacks } from '../../src/modules/catalog.ts';
import { core } from '../../src/modules/core.ts';
import { Part } from '../../src/modules/part.ts';
import { addPack, registryListeners } from '../../src/modules/registry.ts';
import { ANCHOR, TARGET } from '../../src/modules/placement.ts';
import { parseValue } from '../../src/values/parse.ts';
import type { Page } from '../system/page.ts';
import type { Show } from '../system/show.ts';
import { loadEasings, loadMedia, loadZone } from '../controllers/loaders.ts';
import { Controllers, type ControllerLoader } from './controller.ts';
import { ancestry } from './flat-tree.ts';
import { isElement } from './nodes.ts';
import { PageColors } from './page-colors.ts';
import { ParameterElement } from './parameter-element.ts';
import { Target } from './target.ts';

/** What a system's children know of it. */
export interface Home {
  join(element: PartElement): void;
  leave(element: PartElement): void;
  /** A child has moved within it. */
  touch(): void;
  /** Does `work` at once if the system is ready, and else when it is. */
  run<T>(work: (show: Show) => T): T | Promise<Awaited<T> | undefined>;
}

/** The systems of the page, by their elements. */
export const homes = new WeakMap<Node, Home>();

const connected = new Set<PartElement>();

/** Lets children find a system that was defined, or got its slot, after they were connected. */
export function rehome(): void {
  for (const element of connected) element.findHome();
}

/** Until the page's own scripts have run, a type that is unknown may yet be defined. */
function scriptsHaveRun(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState === 'complete' || navigation?.domContentLoadedEventStart !== 0) return true;
  document.addEventListener('DOMContentLoaded', onRegistryChange, { once: true });
  return false;
}

const onRegistryChange = (): void => connected.forEach((element) => element.resolveModule());

/** A child of a system. It stands for one Part, and has no box of its own. */
export abstract class PartElement extends ParameterElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** @internal */
  readonly pageColors = new PageColors(this, () => this.settings.onChange?.());
  /** Its code, while that is loading. @internal */
  loadingCode?: Promise<void>;
  /** What else `ready` and `step()` wait for. @internal */
  readonly pendingWork = new Set<Promise<unknown>>();
  /** @internal */
  homeSystem?: Home;
  protected readonly settings: Part;
  readonly #controllers: Controllers;
  readonly #targets = new Map<string, Target>();
  readonly #anchor = [NaN, NaN, 0];
  readonly #aim = [NaN, NaN, 0];
  #loadedFor?: unknown = this;
  #path: Node[] = [];
  #disabled = false;

  constructor() {
    super();
    addPack(core);
    registryListeners.add(onRegistryChange);
    this.settings = new Part((this.constructor as typeof PartElement).tag, this.pageColors);
    this.settings.objects.set('element', this);
    this.#controllers = new Controllers({
      element: this,
      part: this.settings,
      target: (name) => this.targetOf(name),
      run: (work) => this.#await(Promise.resolve(withoutRetries(() => this.homeSystem?.run(work)))),
      wait: (work) => {
        const done: Promise<unknown> = this.#await(work).then(() => this.pendingWork.delete(done));
        this.pendingWork.add(done);
      },
    });
  }

  /** @internal */
  get controllers(): Controllers {
    return this.#controllers;
  }

  /** What it stands for in the engine. (`part` is taken by CSS.) @internal */
  get enginePart(): Part {
    return this.settings;
  }

  /** Whether an idle system must wake when the pointer moves. @internal */
  get watchesPointer(): boolean {
    return this.#followsPointer || this.controllers.list.some((controller) => controller.watchesPointer);
  }

  /** Whether it waits for an element that isn't in the page. @internal */
  get awaitsElement(): boolean {
    return !!this.settings.value('follow') && !this.#followsPointer && !this.#anchor[2];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    this.resolveModule();
    this.findHome();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    this.homeSystem?.leave(this);
    this.homeSystem = undefined;
    this.#path = [];
    this.controllers.use([]);
  }

  /** @internal */
  findHome(): void {
    const path = ancestry(this);
    const moved = path.length !== this.#path.length || path.some((node, i) => node !== this.#path[i]);
    this.#path = path;
    // `slotchange` doesn't leave its shadow root, so it is heard in each that could give or take this one's slot.
    for (const node of path) {
      if (node !== this && !homes.has(node) && !(node instanceof PartElement))
        (node as Element).shadowRoot?.addEventListener('slotchange', rehome);
    }
    // A sprite that an effect wraps, with all that is in it, stays in the system round that effect.
    const sprite = path.findIndex((node) => (node as PartElement).settings?.element === 'sprite-layer');
    const home = homes.get(
      path.findLast((node, i) => homes.has(node) && !(i < sprite && node instanceof PartElement))!,
    );
    if (home === this.homeSystem) return moved ? home?.touch() : undefined;
    this.homeSystem?.leave(this);
    this.homeSystem = home;
    home?.join(this);
  }

  /** @internal */
  resolveModule(): void {
    const part = this.settings;
    const had = part.module && !part.problems.has(part.family!.selector!);
    // A user's module that is taken away may have hidden a built-in one, whose pack has never loaded.
    if (!part.resolve() && had) this.#loadedFor = this;
    this.requestUpdate();
  }

  /** Whether it follows an element, or aims at it. @internal */
  looksAt(element: Element): boolean {
    return ['follow', 'target'].some((name) => this.settings.value(name) && this.targetOf(name).first === element);
  }

  /** Tells its part what it needs to know of the page. It is called before each frame. @internal */
  sensePage(page: Page): void {
    if (this.settings.value('follow')) this.#locate(page, 'follow', ANCHOR, this.#anchor);
    if (this.settings.value('target')) this.#locate(page, 'target', TARGET, this.#aim);
  }

  /** The elements that a parameter names, by a selector or, as a property, by themselves. @internal */
  targetOf(name: string): Target {
    let target = this.#targets.get(name);
    if (!target) this.#targets.set(name, (target = new Target(this)));
    return target;
  }

  /** The controllers that its attributes call for. */
  protected get wantedControllers(): ControllerLoader[] {
    return [];
  }

  protected override get settled(): boolean {
    const { module, lacksCode } = this.settings;
    return !this.loadingCode && !lacksCode && this.#loadedFor === this.#wanted && (!!module || scriptsHaveRun());
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Its children must be rendered for their colours to follow the theme.
    root.append(document.createElement('slot'));
    return root;
  }

  protected override isBoolean(name: string): boolean {
    return name === 'disabled' || super.isBoolean(name);
  }

  protected override read(name: string): unknown {
    const part = this.settings;
    if (name === 'disabled') return this.#disabled;
    if (name === 'media') return part.input(name);
    if (name === part.family?.selector) return part.module?.name ?? part.input(name);
    return this.#targets.get(name)?.given ?? super.read(name);
  }

  protected override write(name: string, input: unknown): void {
    if (name === 'disabled') {
      this.#disabled = this.settings.disabled =
        typeof input === 'string' ? parseValue({ kind: 'boolean', help: '' }, input) : !!input;
      return;
    }
    // The default module was never in use, so a type that is unknown from the start doesn't fall back on it.
    if (name === this.settings.family?.selector && !this.hasUpdated) this.settings.module = undefined;
    if (!TARGETS.includes(name)) return super.write(name, input);
    const selector = isElement(input) ? input.localName : input;
    if (this.targetOf(name).set(input)) return super.write(name, selector);
    this.settings.problems.set(name, {
      value: input,
      message: 'this is not a CSS selector; expected one such as #logo or .card.',
    });
    this.requestUpdate();
  }

  protected override update(changes: PropertyValues): void {
    if (!this.loadingCode && this.#loadedFor !== this.#wanted) this.#load();
    super.update(changes);
    const media = this.settings.input('media') ? [loadMedia] : [];
    const zone = this.settings.value('zone') ? [loadZone] : [];
    const easings = this.settings.structure.includes('unread') ? [loadEasings] : [];
    this.controllers.use(
      this.isConnected ? [...media, ...zone, ...easings, ...(this.settings.module ? this.wantedControllers : [])] : [],
    );
  }

  get #followsPointer(): boolean {
    return this.targetOf('follow').isPointer;
  }

  get #wanted(): unknown {
    return this.settings.input(this.settings.family?.selector ?? '');
  }

  /** What is away is taken to be where it was last. */
  #locate(page: Page, name: string, data: string, words: number[]): void {
    const target = this.targetOf(name);
    const place = (target.isPointer ? page.pointer : page.boxOf(target.first)) ?? target.lastPlace;
    target.lastPlace &&= place;
    if (place || Number.isNaN(words[0])) {
      words[0] = place?.x ?? page.box.width / 2;
      words[1] = place?.y ?? page.box.height / 2;
    }
    words[2] = place ? 1 : 0;
    this.settings.setData(data, words);
  }

  #await(work: Promise<unknown>): Promise<unknown> {
    return work.catch((error: Error) => this.report(undefined, undefined, error.message));
  }

  #load(): void {
    const part = this.settings;
    if (part.resolve()) {
      part.lacksCode = false;
      this.#loadedFor = this.#wanted;
      return;
    }
    let tried = this.#wanted;
    this.loadingCode = loadPacks(part.element, () => ((tried = this.#wanted), part.resolve()))
      .then(() => {
        part.lacksCode = false;
      })
      .catch((error: Error) => {
        part.lacksCode = true;
        this.report(undefined, undefined, error.message);
        retryLater(error, () => {
          this.#loadedFor = this;
          this.requestUpdate();
        });
      })
      .then(() => {
        this.loadingCode = undefined;
        this.#loadedFor = tried;
        this.resolveModule();
        this.flush();
        this.homeSystem?.touch();
      });
  }
}

/** Parameters that name elements. */
const TARGETS = ['follow', 'for', 'target'];
