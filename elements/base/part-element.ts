import { css, type PropertyValues } from '@lit/reactive-element';
import { withoutRetries } from '../../src/loading/retries.ts';
import { Part } from '../../src/modules/base/part.ts';
import { core } from '../../src/modules/registry/core.ts';
import { addPack, registryListeners } from '../../src/modules/registry/registry.ts';
import type { ControllerLoader } from '../../src/player/controller.ts';
import { pictureControllersOf } from '../../src/player/controllers/picture-loaders.ts';
import { Member, type MemberOwner } from '../../src/player/member.ts';
import type { Simulation } from '../../src/simulation/simulation.ts';
import { parseValue } from '../../src/values/parse.ts';
import { fire } from '../events.ts';
import type { Page } from '../system/page.ts';
import { builder } from './builder.ts';
import type { ElementHost, PagePlayer } from './element-host.ts';
import { ancestry } from './flat-tree.ts';
import { isElement, windowOf } from './nodes.ts';
import { PageColors } from './page-colors.ts';
import { ParameterElement } from './parameter-element.ts';
import { Target } from './target.ts';

/** What a system's children know of it. */
export interface ParentSystem {
  join(element: PartElement): void;
  leave(element: PartElement): void;
  /** A child has moved within it. */
  touch(): void;
  /** Does `work` at once if the system is ready, and else when it is. */
  run<T>(work: (player: PagePlayer) => T): T | Promise<Awaited<T> | undefined>;
}

/** The systems of the page, by their elements. */
export const parentSystems = new WeakMap<Node, ParentSystem>();

const connected = new Set<PartElement>();

/** Lets children find a system that was defined, or got its slot, after they were connected. */
export function findParentSystems(): void {
  for (const element of connected) element.findParentSystem();
}

/** Until the page's own scripts have run, a type that is unknown may yet be defined. */
function scriptsHaveRun(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState === 'complete' || navigation?.domContentLoadedEventStart !== 0) return true;
  document.addEventListener('DOMContentLoaded', onRegistryChange, { once: true });
  return false;
}

const onRegistryChange = (): void => connected.forEach((element) => element.member.resolveModule());

const loadMedia: ControllerLoader = () => import('../controllers/media.ts');

/** A child of a system. It stands for one Part, and has no box of its own. */
export abstract class PartElement extends ParameterElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** @internal */
  readonly pageColors = new PageColors(this, () => this.settings.onChange?.());
  /**
   * What it is to a player.
   * @internal
   */
  readonly member: Member;
  /** @internal */
  parentSystem?: ParentSystem;
  protected readonly settings: Part;
  readonly #targets = new Map<string, Target>();
  /** What its `preset` has put in its shadow root. */
  #presetChildren: HTMLElement[] = [];
  #path: Node[] = [];
  #disabled = false;

  constructor() {
    super();
    addPack(core);
    registryListeners.add(onRegistryChange);
    this.settings = new Part((this.constructor as typeof PartElement).tag, this.pageColors);
    this.settings.objects.set('element', this);
    /** @internal */
    this.member = new Member(this.settings, this.#asOwner());
  }

  /** What it stands for in the engine. (`part` is taken by CSS.) @internal */
  get enginePart(): Part {
    return this.settings;
  }

  /** Whether an idle system must wake when the pointer moves. @internal */
  get watchesPointer(): boolean {
    return this.#followsPointer || this.member.controllers.list.some((controller) => controller.watchesPointer);
  }

  /** Whether it waits for an element that isn't in the page. @internal */
  get awaitsElement(): boolean {
    return !!this.settings.value('follow') && !this.#followsPointer && !this.member.isPlaced;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    this.member.resolveModule();
    this.findParentSystem();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    this.parentSystem?.leave(this);
    this.parentSystem = undefined;
    this.#path = [];
    this.member.controllers.use([]);
  }

  /** @internal */
  findParentSystem(): void {
    const path = ancestry(this);
    const moved = path.length !== this.#path.length || path.some((node, i) => node !== this.#path[i]);
    this.#path = path;
    // `slotchange` doesn't leave its shadow root, so it is heard in each that could give or take this one's slot.
    for (const node of path) {
      if (node !== this && !parentSystems.has(node) && !(node instanceof PartElement))
        (node as Element).shadowRoot?.addEventListener('slotchange', findParentSystems);
    }
    // A sprite that an effect wraps, with all that is in it, stays in the system round that effect.
    const sprite = path.findIndex((node) => (node as PartElement).settings?.element === 'sprite-layer');
    const home = parentSystems.get(
      path.findLast((node, i) => parentSystems.has(node) && !(i < sprite && node instanceof PartElement))!,
    );
    if (home === this.parentSystem) return moved ? home?.touch() : undefined;
    this.parentSystem?.leave(this);
    this.parentSystem = home;
    home?.join(this);
  }

  /** Whether it follows an element, or aims at it. @internal */
  looksAt(element: Element): boolean {
    return ['follow', 'target'].some((name) => this.settings.value(name) && this.targetOf(name).first === element);
  }

  /** Tells its part what it needs to know of the page. It is called before each frame. @internal */
  sensePage(page: Page): void {
    if (this.settings.value('follow')) this.member.place('follow', page.placeOf(this.targetOf('follow')), page.box);
    if (this.settings.value('target')) this.member.place('target', page.placeOf(this.targetOf('target')), page.box);
  }

  /** The elements that a parameter names, by a selector or, as a property, by themselves. */
  protected targetOf(name: string): Target {
    let target = this.#targets.get(name);
    if (!target) this.#targets.set(name, (target = new Target(this)));
    return target;
  }

  /** The controllers for the page that its attributes call for. */
  protected get wantedControllers(): ControllerLoader[] {
    return [];
  }

  protected override get settled(): boolean {
    return this.member.hasCode && (!!this.settings.module || scriptsHaveRun());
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
    const { member, settings } = this;
    member.loadCode();
    super.update(changes);
    if (!this.isConnected) return member.controllers.use([]);
    const media = settings.input('media') ? [loadMedia] : [];
    member.useControllers([
      ...media,
      ...pictureControllersOf(settings),
      ...(settings.module ? this.wantedControllers : []),
    ]);
  }

  get #followsPointer(): boolean {
    return this.targetOf('follow').isPointer;
  }

  #asOwner(): MemberOwner & Pick<ElementHost, 'element' | 'target'> {
    return {
      element: this,
      target: (name) => this.targetOf(name),
      pixelRatio: () => windowOf(this).devicePixelRatio,
      set: (name, value) => Reflect.set(this, name, value),
      report: (name, value, problem) => this.report(name, value, problem),
      requestUpdate: () => this.requestUpdate(),
      flush: () => this.flush(),
      onLoad: () => this.parentSystem?.touch(),
      onProgress: (loaded, total) =>
        fire(this, 'particle-progress', { loaded, total, progress: total ? loaded / total : 1 }),
      run: (work) => withoutRetries(() => this.parentSystem?.run(work)),
      locate: (player) => this.sensePage((player as PagePlayer).host.page),
      findFor: () => this.#findFor(),
      usePreset: (children, defaults) => {
        const elements = children.map(builder!);
        for (const child of this.#presetChildren) child.remove();
        this.#presetChildren = elements;
        this.renderRoot.prepend(...elements);
        for (const name of TARGETS) if (!this.settings.given.includes(name)) this.targetOf(name).set(defaults[name]);
      },
    };
  }

  #findFor(): ReturnType<MemberOwner['findFor']> {
    const node = this.settings.value('for')
      ? this.targetOf('for').first
      : this.#path.findLast((it) => it !== this && (it instanceof PartElement || parentSystems.has(it)));
    if (node instanceof PartElement)
      return node.settings.module && !node.member.loadingCode ? { settings: node.settings } : {};
    if (node && parentSystems.has(node))
      return { settings: (node as { simulation?: Simulation }).simulation?.settings };
    return document.readyState === 'loading' ? {} : node && { tag: (node as Element).localName };
  }
}

/** Parameters that name elements. */
const TARGETS = ['follow', 'for', 'target'];
