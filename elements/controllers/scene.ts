import { apply } from '../../src/kernel/matrix.ts';
import { ANCHOR } from '../../src/modules/base/placement.ts';
import { outsideZone } from '../../src/platform/clock.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { Point } from '../../src/program/space.ts';
import { SceneNode, type LayerMotion } from '../../src/simulation/scene/scene-node.ts';
import { resolve } from '../../src/trace/resources.ts';
import { LINEAR, ease, parseEasing } from '../../src/values/easing.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { windowOf } from '../base/nodes.ts';
import { SceneElement, type MoveOptions, type ShakeOptions } from '../base/scene-element.ts';
import { worldBoxes } from '../system/page.ts';
import { SceneBox } from './scene-box.ts';
import { isStyled } from './scene-style.ts';

const hasCoordinates = (element: SceneElement): boolean => ['x', 'y'].some((name) => element.enginePart.isSet(name));

/** A group that nothing styles, and that has nothing to lay out, is simply at the origin of the world. */
function flows(element: SceneElement): boolean {
  if (hasCoordinates(element)) return false;
  // A map is the world, unless it is styled as a box.
  if (element.enginePart.element === 'tilemap-layer')
    return element.hasAttribute('style') || element.hasAttribute('class');
  const { enginePart: part, parentElement: parent } = element;
  if (part.element !== 'layer-group' || part.isSet('width') || part.isSet('height')) return true;
  if (element.style.length || isStyled(element)) return true;
  if (parent && /flex|grid/.test(getComputedStyle(parent).display)) return true;
  return [...element.children].some((child) => child instanceof SceneElement && flows(child));
}

/** The controllers of the layers that each layer masks. */
const maskedBy = new WeakMap<SceneNode, Set<SceneController>>();

function checkAmount(method: string, name: string, value: unknown, least = 0): void {
  if (value !== undefined && !(typeof value === 'number' && value >= least && value < Infinity)) {
    throw new RangeError(
      `${method}: ${name} is ${String(value)}; expected a finite number${least > -Infinity ? `, ${least ? 'above 0' : '0 or more'}` : ''}.`,
    );
  }
}

/** Runs a scene layer's clock and motions, and tells what is inside it, or follows it, where it is. */
export default class SceneController implements Controller<PageView> {
  readonly node: SceneNode;
  readonly #host: ElementHost;
  readonly #box: SceneBox;
  readonly #watching = new AbortController();
  readonly #observers: { disconnect(): void }[] = [];
  #player?: PagePlayer;
  #move?: LayerMotion;
  #maskText?: string;
  #layout = -1;

  constructor(host: ElementHost) {
    const { element, part } = (this.#host = host);
    const node = (this.node = SceneNode.of(part));
    worldBoxes.set(element, () => (node.visible ? node.bounds : undefined));
    const wake = (node.onResize = (): void => this.#player?.host.wake());
    this.#box = outsideZone(() => new SceneBox(element, node, wake));
    outsideZone(() => {
      const [sizes, attributes] = [new (windowOf(element).ResizeObserver)(wake), new MutationObserver(wake)];
      sizes.observe(element);
      // A border or a padding may change either box and leave the other.
      const outerSizes = new ResizeObserver(wake);
      outerSizes.observe(element, { box: 'border-box' });
      attributes.observe(element, {
        attributeFilter: ['style', 'class', 'hidden'],
        childList: true,
        characterData: true,
        subtree: true,
      });
      for (const type of ['scroll', 'transitionrun', 'animationstart'])
        element.addEventListener(type, wake, { passive: true, signal: this.#watching.signal });
      this.#observers.push(sizes, outerSizes, attributes);
    });
  }

  get busy(): boolean {
    const { node } = this;
    const animated = (): boolean => this.#host.element.getAnimations().some(({ playState }) => playState === 'running');
    return node.moving || (!!node.style && animated());
  }

  place(player: PagePlayer): void {
    if (player !== this.#player) {
      this.#leaveShow();
      this.#player = player;
    }
    // Hooks run in the order in which they were added, and a parent must come before its children.
    player.simulation.beforeStep.delete(this.#step);
    player.simulation.beforeStep.add(this.#step);
    player.host.beforeDraw.delete(this.#drawn);
    player.host.beforeDraw.add(this.#drawn);
    player.host.clipLayers();
    this.#findMask();
    this.#box.measure(flows(this.#host.element as SceneElement), player.simulation.box, player.host.page.frame);
    this.#locate(player);
    // Moving its element between the measuring of others would have styles worked out again for each. So that waits
    // until the frame is drawn, unless obstacles are about to be measured.
    const { layout } = player.host.page;
    if (layout !== this.#layout) this.#box.follow(player.view);
    this.#layout = layout;
  }

  moveTo(point: Point, { duration, speed, easing }: MoveOptions): Promise<boolean> {
    for (const name of ['x', 'y'] as const) checkAmount('moveTo', name, point?.[name] ?? NaN, -Infinity);
    checkAmount('moveTo', 'duration', duration);
    checkAmount('moveTo', 'speed', speed, Number.MIN_VALUE);
    const curve = easing === undefined ? LINEAR : parseEasing(easing);
    const { node } = this;
    const { element } = this.#host;
    const within = node.within(this.#player!.simulation.box);
    const [dx, dy] = this.#move ? node.stop(this.#move) : [0, 0];
    const from = node.laidOut
      ? [node.laidOut.x + node.pivot[0], node.laidOut.y + node.pivot[1]]
      : [node.number('x', within) ?? 0, node.number('y', within) ?? 0];
    const [x, y] = [from[0] + dx, from[1] + dy];
    Object.assign(element, { x, y });
    const seconds = duration ?? (speed ? Math.hypot(point.x - x, point.y - y) / speed : 1);
    const target = { x: point.x, y: point.y };
    return this.#run(
      (this.#move = {
        duration: seconds,
        shift: (time) =>
          [target.x - x, target.y - y].map((way) => way * ease(curve, time / seconds || 0)) as [number, number],
        end() {},
      }),
      () => Object.assign(element, target),
    );
  }

  shake({ amplitude = 8, duration = 0.4 }: ShakeOptions): Promise<boolean> {
    checkAmount('shake', 'amplitude', amplitude);
    checkAmount('shake', 'duration', duration);
    const shift = (time: number): [number, number] =>
      [97, 131].map((rate) => Math.sin(time * rate) * amplitude * (1 - time / duration || 0)) as [number, number];
    return this.#run({ duration, shift, end() {} });
  }

  restart(): void {
    this.node.rewind();
  }

  destroy(): void {
    this.#watching.abort();
    for (const observer of this.#observers) observer.disconnect();
    this.#leaveShow();
    this.#useMask(undefined);
    this.#box.destroy();
    worldBoxes.delete(this.#host.element);
    // A move in the DOM is no removal.
    queueMicrotask(() => this.#host.element.isConnected || this.node.stop());
  }

  #run(motion: LayerMotion, arrive?: () => void): Promise<boolean> {
    return new Promise((done) => {
      motion.end = (finished): void => {
        if (finished) arrive?.();
        done(finished);
      };
      if (this.#player!.host.reducedMotion || !motion.duration) return motion.end(true);
      this.node.start(motion);
      this.#player!.host.wake();
    });
  }

  readonly #step = (): void => {
    const player = this.#player!;
    this.node.advance(player.simulation.stepSeconds);
    this.#locate(player);
    player.host.senseLayer(this.#host.element);
  };

  readonly #drawn = (): void => {
    this.#box.masking = !!maskedBy.get(this.node)?.size;
    this.#box.follow(this.#player!.view);
  };

  /** Text that selects no layer of the system names an image. */
  #findMask(): void {
    const { element, part, target } = this.#host;
    const text = part.value<'text'>('mask') || undefined;
    if (text !== this.#maskText && !target('mask').set(text)) target('mask').set('');
    this.#maskText = text;
    const found = text && target('mask').first;
    const other = found instanceof SceneElement ? found.enginePart : undefined;
    if (!other || !this.#player!.simulation.parts.includes(other)) return this.#useMask(text);
    const circular = (found as Element).contains(element);
    if (circular) element.report('mask', text, 'this is the layer itself, or one that it is in; expected another.');
    this.#useMask(circular ? undefined : SceneNode.of(other));
  }

  #useMask(mask: SceneNode['mask']): void {
    const { node } = this;
    if (node.mask instanceof SceneNode) maskedBy.get(node.mask)?.delete(this);
    if (mask instanceof SceneNode) maskedBy.set(mask, (maskedBy.get(mask) ?? new Set()).add(this));
    node.mask = mask;
  }

  /** An emitter or a field inside it stands at its own x and y from the layer's anchor, and turns with it. */
  #locate({ simulation, view }: PagePlayer): void {
    const { node } = this;
    node.place(simulation.box, view);
    if (!this.#host.element.firstElementChild) return;
    for (const child of simulation.parts) {
      if (child.holder !== node.part || !child.anchored || child.value('follow')) continue;
      const [x, y] = (['x', 'y'] as const).map(
        (axis, i) =>
          node.pivot[i] +
          (child.isSet(axis) && child.quantity(axis) ? resolve(child.quantity(axis)!, axis, node.size) : 0),
      );
      child.setData(ANCHOR, [
        ...apply(node.world, x, y),
        +(node.visible && !node.paused),
        (Math.atan2(node.world[1], node.world[0]) * 180) / Math.PI,
      ]);
    }
  }

  #leaveShow(): void {
    this.#player?.simulation.beforeStep.delete(this.#step);
    this.#player?.host.beforeDraw.delete(this.#drawn);
  }
}
