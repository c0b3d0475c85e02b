import type { EffectNode } from '../../formats/effect/effect-file.ts';
import { Part, type Colors } from '../../modules/base/part.ts';
import type { Settings } from '../../modules/base/settings.ts';
import { allFamilies, findFamily, findModule } from '../../modules/registry/registry.ts';
import type { ControllerLoader } from '../../player/controller.ts';
import { loadEmitterPreset } from '../../player/controllers/loaders.ts';
import type { Locator } from '../../player/fire/options.ts';
import { Member, type BuiltMembers, type MemberOwner } from '../../player/member.ts';
import type { Player } from '../../player/player.ts';
import type { Frames } from '../../textures/frames.ts';
import { kebabCase } from '../../values/names.ts';
import { didYouMean } from '../../values/suggest.ts';
import { valueText } from '../../values/value-text.ts';

export type Values = Readonly<Record<string, unknown>>;

/** What a host that draws adds to a tree with no page. */
export interface TreeServices {
  readonly pixelRatio: number;
  controllersOf(part: Part): ControllerLoader[];
  heldFrames(name: string): Frames | undefined;
  /** What finds an object of the host's, if `input` is one that can be followed. */
  locatorOf(input: unknown): Locator | undefined;
  /** An input with the host's textures replaced by their names. */
  nameTextures(input: unknown): unknown;
  /** Called as a member joins. What it gives is called as that leaves. */
  onJoin(member: Member): (() => void) | undefined;
}

/** What a page would keep of a part in its element. */
interface TreeNode {
  readonly member: Member;
  /** Its `id` and `class`. */
  labels: Readonly<Record<string, string>>;
  readonly locators: { follow?: Locator; target?: Locator };
  /** The part's revision at its last update. */
  revision: number;
  /** Whether it came with a preset or a firing, and so isn't saved. */
  borrowed: boolean;
  presetChildren?: BuiltMembers;
  onLeave?: () => void;
}

/** The part that was parsed from a node, for the next to be a copy of. */
const parsed = new WeakMap<EffectNode, Part>();

/** The attributes of a node that are parameters. */
export function parametersOf({ attributes = {} }: EffectNode): Values {
  const { id: _id, class: _class, hidden: _hidden, media: _media, disabled, ...values } = attributes;
  return { ...values, disabled: disabled !== undefined && disabled !== 'false' };
}

/** The members of a player that has no page, in the order in which they were added. */
export class PartTree {
  services?: TreeServices;
  onProblem?: (part: Part, name: string | undefined, problem: string) => void;
  readonly #player: Player;
  readonly #colors: Colors;
  readonly #nodes = new WeakMap<Part, TreeNode>();
  #list: TreeNode[] = [];

  constructor(player: Player) {
    this.#player = player;
    this.#colors = player.colors;
  }

  /** The outermost of the parts that are saved. */
  get saved(): Part[] {
    return this.#inside(undefined);
  }

  /** Throws for what is bad, and then adds nothing. */
  add(element: string, values: Values, parent?: Part): Part {
    const { id, class: classes, ...parameters } = values;
    const node = this.#adopt(new Part(checkElement(element), this.#colors), parent);
    node.labels = { ...(id ? { id: String(id) } : {}), ...(classes ? { class: String(classes) } : {}) };
    node.member.part.set(parameters);
    this.#join([node]);
    return node.member.part;
  }

  /** Removes some parts, and those inside them. */
  remove(parts: readonly Part[]): void {
    const isGone = (part?: Part): boolean => !!part && (parts.includes(part) || isGone(part.holder));
    const gone = this.#list.filter(({ member }) => isGone(member.part));
    this.#list = this.#list.filter((node) => !gone.includes(node));
    this.#publish();
    gone.forEach(leave);
  }

  destroy(): void {
    this.#list.splice(0).forEach(leave);
  }

  /** Throws at the first value that is bad. What is `borrowed` isn't saved. */
  build(effectNodes: readonly EffectNode[], borrowed: boolean, holder?: Part): BuiltMembers {
    const all: TreeNode[] = [];
    const visit = (effectNode: EffectNode, outer?: Part): Member => {
      const node = this.#adopt(this.#parse(effectNode), outer);
      const { id, class: classes } = effectNode.attributes ?? {};
      node.labels = { ...(id && { id }), ...(classes && { class: classes }) };
      node.borrowed = borrowed;
      all.push(node);
      for (const child of effectNode.children ?? []) visit(child, node.member.part);
      return node.member;
    };
    const roots = effectNodes.map((effectNode) => visit(effectNode, holder));
    return {
      roots,
      all: all.map(({ member }) => member),
      attach: () => this.#join(all),
      remove: () => this.remove(roots.map(({ part }) => part)),
    };
  }

  /** Brings the controllers of the parts that have been edited up to date. */
  update(): void {
    for (let i = 0; i < this.#list.length; i++) this.#update(this.#list[i]);
  }

  /** A part as a node of the saved format. The parts are added to `order`, each before those inside it. */
  describe(part: Part, order: Part[] = []): EffectNode {
    const { labels, locators } = this.#nodes.get(part)!;
    const attributes = { ...attributesOf(part), ...(part.switchedOff && { disabled: '' }), ...labels };
    for (const name of Object.keys(locators)) Reflect.deleteProperty(attributes, name);
    order.push(part);
    const children = this.#inside(part).map((child) => this.describe(child, order));
    return { tag: part.element, attributes, ...(children.length && { children }) };
  }

  #inside(holder: Part | undefined): Part[] {
    return this.#list.flatMap(({ member, borrowed }) =>
      !borrowed && member.part.holder === holder ? member.part : [],
    );
  }

  #parse(effectNode: EffectNode): Part {
    let known = parsed.get(effectNode);
    if (!known || findModule(known.element, known.module!.name) !== known.module) {
      known = new Part(checkElement(effectNode.tag), this.#colors);
      known.set(parametersOf(effectNode));
      parsed.set(effectNode, known);
    }
    return new Part(known.element, this.#colors, known);
  }

  #adopt(part: Part, holder?: Part): TreeNode {
    part.holder = holder;
    part.parent = holder?.family?.role === 'emitter' ? holder : holder?.parent;
    const node: TreeNode = {
      member: new Member(part, this.#ownerOf(part)),
      labels: {},
      locators: {},
      revision: -1,
      borrowed: false,
    };
    part.adapt = (name, input): unknown => {
      if (name !== 'follow' && name !== 'target') return this.services?.nameTextures(input) ?? input;
      const locator = this.services?.locatorOf(input);
      if (locator) node.locators[name] = locator;
      else delete node.locators[name];
      if (name === 'follow') part.turns = !!locator?.turns;
      return locator ? 'object' : input;
    };
    this.#nodes.set(part, node);
    return node;
  }

  #ownerOf(part: Part): MemberOwner {
    const node = (): TreeNode => this.#nodes.get(part)!;
    return {
      pixelRatio: () => this.services?.pixelRatio ?? 1,
      heldFrames: (name) => this.services?.heldFrames(name),
      set: (name, value) => part.write(name, value),
      report: (name, _, problem) => this.onProblem?.(part, name, problem),
      requestUpdate: () => void (node().revision = -1),
      flush: () => this.#list.includes(node()) && this.#update(node()),
      onLoad: () => this.#player.host.wake(),
      run: (work) => work(this.#player),
      locate: () => this.#locate(node()),
      findFor: () => this.#findFor(part),
      usePreset: (children) => {
        const built = this.build(children, true, part);
        node().presetChildren?.remove();
        node().presetChildren = built;
        if (this.#list.includes(node())) built.attach();
      },
    };
  }

  #join(nodes: readonly TreeNode[]): void {
    this.#list = [...this.#list, ...nodes];
    for (const node of nodes) node.onLeave = this.services?.onJoin(node.member);
    this.#publish();
    for (const node of nodes) {
      this.#update(node);
      this.#locate(node);
    }
  }

  #publish(): void {
    this.#player.setMembers(this.#list.map(({ member }) => member));
  }

  #update(node: TreeNode): void {
    const { member } = node;
    const { part } = member;
    if (node.revision === part.revision) return;
    node.revision = part.revision;
    const preset = part.value('preset') ? [loadEmitterPreset] : [];
    member.useControllers([...preset, ...(this.services?.controllersOf(part) ?? [])]);
  }

  /** A selector is left to `place()`. */
  #locate({ member, locators }: TreeNode): void {
    const { host, simulation } = this.#player;
    for (const name of FOLLOWED) {
      const text = member.part.value(name);
      if (!text) continue;
      if (locators[name]) member.place(name, locators[name].locate(), simulation.box);
      else if (text === 'pointer' && host.input) member.place(name, host.input.pointers.at(-1), simulation.box);
    }
  }

  /** With no page, a selector is one `#id`, `.class` or tag. */
  #findFor(part: Part): ReturnType<MemberOwner['findFor']> {
    const { settings } = this.#player.simulation;
    const selector = part.value<'text'>('for')?.trim();
    if (!selector) return { settings: part.holder ?? settings };
    if (selector === 'particle-system') return { settings };
    const found = this.#list.find(({ member, labels }) =>
      [`#${labels.id}`, member.part.element, ...(labels.class?.split(/\s+/) ?? []).map((it) => `.${it}`)].includes(
        selector,
      ),
    );
    return found && { settings: found.member.part };
  }
}

function leave({ member, onLeave }: TreeNode): void {
  member.controllers.use([]);
  onLeave?.();
}

const FOLLOWED = ['follow', 'target'] as const;

function checkElement(element: string): string {
  if (findFamily(element)) return element;
  const known = allFamilies().map((family) => family.element);
  throw new TypeError(`There is no element "${element}".${didYouMean(element, known)}`);
}

/** The parameters that have been given, as attributes would spell them. */
export function attributesOf(settings: Settings, names = settings.given): Record<string, string> {
  const given = names.filter((name) => settings.input(name) != null && settings.input(name) !== false);
  return Object.fromEntries(
    given.map((name) => [kebabCase(name), valueText(settings.input(name), settings.table[name]?.kind === 'vector')]),
  );
}
