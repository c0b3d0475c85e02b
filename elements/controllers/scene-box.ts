import { IDENTITY, compose, inverse, translation, type Matrix } from '../../src/kernel/matrix.ts';
import type { Box } from '../../src/program/space.ts';
import type { Rectangle, SceneNode } from '../../src/simulation/scene/scene-node.ts';
import { flatParent } from '../base/flat-tree.ts';
import { windowOf } from '../base/nodes.ts';
import { PartElement } from '../base/part-element.ts';
import { createProbe, readStyle } from './scene-style.ts';

const boxes = new WeakMap<SceneNode, SceneBox>();

/** Layers that are placed by coordinates lie behind a system's content, as its canvas does, and so never take its clicks. */
const BEHIND = -1e6;

/** Where an element's border box is in the page's layout, which no transform moves. */
function layoutOffset(element: HTMLElement): [number, number] {
  const parent = element.offsetParent as HTMLElement | null;
  const [x, y] = parent ? layoutOffset(parent) : [0, 0];
  return [x + element.offsetLeft + (parent?.clientLeft ?? 0), y + element.offsetTop + (parent?.clientTop ?? 0)];
}

/** Whether a child takes room in its parent's box. Effects' parts and layers with coordinates take none. */
function takesRoom(child: Element): boolean {
  if (!(child instanceof PartElement)) return !child.matches('script, style, template');
  const part = child.enginePart;
  return part.family?.scene ? !part.isSet('x') && !part.isSet('y') : [...child.children].some(takesRoom);
}

/** Keeps a layer's element and its node together: the node follows the element's CSS box, or the element follows the node. */
export class SceneBox {
  readonly element: HTMLElement;
  readonly #node: SceneNode;
  readonly #sheet: CSSStyleSheet;
  readonly #style: CSSStyleDeclaration;
  readonly #sizer = document.createElement('div');
  readonly #probe: HTMLElement;
  readonly #written = new Map<string, string>();
  /** From the element's border box to the system's box. */
  matrix = IDENTITY;
  /** Where its layout has put it, in its parent's element. */
  #offset: readonly [number, number] = [0, 0];

  constructor(element: HTMLElement, node: SceneNode, onRestyle: () => void) {
    this.#probe = createProbe(onRestyle);
    this.element = element;
    this.#node = node;
    this.#sheet = new (windowOf(element).CSSStyleSheet)();
    this.#sheet.insertRule(':host { transform-origin: 0 0; scrollbar-width: none }');
    this.#style = (this.#sheet.cssRules[0] as CSSStyleRule).style;
    element.shadowRoot!.adoptedStyleSheets.push(this.#sheet);
    boxes.set(node, this);
  }

  /** `flows`: it is a CSS box. `frame` is the system's box. */
  measure(flows: boolean, system: Box, frame: HTMLElement): void {
    const [element, node] = [this.element, this.#node];
    const within = node.within(system);
    const isGroup = node.part.element === 'layer-group';
    this.#write('display', node.part.disabled ? 'none' : '', 'important');
    this.#write('position', flows ? 'relative' : 'absolute');
    this.#write('inset', flows ? '' : '0 auto auto 0');
    this.#write('z-index', String(Math.round(node.number('zIndex', within)!) + (flows || node.parent ? 0 : BEHIND)));
    node.hidden = element.hidden !== false;
    // A picture with nothing in it is laid out as an image is. With content, it is that content's background.
    const isImage =
      flows &&
      !isGroup &&
      node.part.element !== 'text-layer' &&
      !element.textContent!.trim() &&
      ![...element.children].some(takesRoom);
    this.#write('box-sizing', isImage ? 'content-box' : '');
    if (flows) {
      // As for an image, its natural size holds until CSS gives it another.
      const { width, height } = node.natural;
      const sized = !isGroup && width > 0 && !element.textContent!.trim();
      this.#write('width', this.#length('width') || (sized ? 'fit-content' : ''));
      this.#write('height', this.#length('height') || 'auto');
      this.#write('aspect-ratio', sized ? `${isImage ? 'auto ' : ''}${width} / ${height}` : '');
      Object.assign(this.#sizer.style, { width: `${width}px`, maxWidth: '100%' });
      if (sized !== this.#sizer.isConnected) element.shadowRoot![sized ? 'appendChild' : 'removeChild'](this.#sizer);
      node.hidden ||= !element.getClientRects().length;
    }
    // A group with no size of its own is as large as CSS makes it.
    else if (isGroup && !node.part.value('hitbox')) {
      this.#write('width', this.#length('width') || 'max-content');
      this.#write('height', this.#length('height') || 'auto');
      node.natural = { width: element.offsetWidth, height: element.offsetHeight };
      node.hidden ||= !element.getClientRects().length;
    }
    if (node.hidden) return;
    const holder = (node.parent && boxes.get(node.parent)?.element) ?? frame;
    if (flows || node.parent?.laidOut || holder.clientLeft) {
      const [[x, y], [left, top]] = [
        layoutOffset(element),
        holder === frame ? this.#frameOffset(frame) : layoutOffset(holder),
      ];
      this.#offset = [x - left, y - top];
    } else this.#offset = [0, 0];
    const box: Rectangle | undefined = flows
      ? { x: this.#offset[0], y: this.#offset[1], width: element.offsetWidth, height: element.offsetHeight }
      : undefined;
    node.laidOut = box;
    node.style = undefined;
    if (!flows && !isGroup) return;
    node.scroll = [element.scrollLeft, element.scrollTop];
    node.style = readStyle(getComputedStyle(element), box ?? node.natural, node.part.colors, isImage);
    if (!this.#probe.parentNode) element.shadowRoot!.append(this.#probe);
  }

  /** Lays the element over what is drawn. */
  follow(view: Matrix): void {
    const node = this.#node;
    const { x, y, width, height } = node.laidOut ? { ...node.size, x: 0, y: 0 } : node.hitbox;
    const hitbox = node.part.value('hitbox') ? node.hitbox : undefined;
    // A CSS box must keep its size, so its hitbox is cut from it.
    const cut = node.laidOut && hitbox && [hitbox.x, hitbox.y, hitbox.width, hitbox.height];
    this.#write('clip-path', cut ? `xywh(${cut.join('px ')}px)` : '');
    if (!node.laidOut && (hitbox || node.part.element !== 'layer-group')) {
      this.#write('width', width ? `${width}px` : 'max-content');
      this.#write('height', height ? `${height}px` : '');
      this.#write('aspect-ratio', '');
    }
    const { parent } = node;
    const outer = parent
      ? compose(boxes.get(parent)?.matrix ?? IDENTITY, translation(-parent.scroll[0], -parent.scroll[1]))
      : IDENTITY;
    this.matrix = compose(view, node.world, translation(x, y));
    const transform = compose(inverse(compose(outer, translation(...this.#offset))), this.matrix);
    this.#write('transform', `matrix(${transform.map((number) => +number.toFixed(4))})`);
  }

  destroy(): void {
    const root = this.element.shadowRoot!;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    this.#sizer.remove();
    this.#probe.remove();
  }

  /** A layer that masks another is not drawn, so the pointer passes through it. */
  set masking(masking: boolean) {
    this.#write('pointer-events', masking ? 'none' : '');
  }

  #length(name: string): string {
    const quantity = this.#node.part.quantity(name);
    return !quantity ? '' : quantity.relative ? `${quantity.amount * 100}%` : `${quantity.amount}px`;
  }

  #frameOffset(frame: HTMLElement): [number, number] {
    const system = flatParent(flatParent(frame)!) as HTMLElement;
    const [x, y] = layoutOffset(system);
    return [x + system.clientLeft, y + system.clientTop];
  }

  #write(property: string, value: string, priority = ''): void {
    if ((this.#written.get(property) ?? '') === value) return;
    this.#written.set(property, value);
    this.#style.setProperty(property, value, priority);
  }
}
