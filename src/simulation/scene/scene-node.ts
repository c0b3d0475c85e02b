import { IDENTITY, apply, compose, inverse, rotation, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import type { Part } from '../../modules/base/part.ts';
import { parseHitbox } from '../../modules/scene/common.ts';
import type { Box } from '../../program/space.ts';
import { resolve } from '../../trace/resources.ts';
import { leavesOf } from '../../values/inspect.ts';

export interface Rectangle extends Box {
  readonly x: number;
  readonly y: number;
}

/** What CSS gives a layer's box. Sides are clockwise from the top, and colours are not premultiplied. */
export interface BoxStyle {
  readonly paints: boolean;
  readonly clips: boolean;
  readonly background: readonly number[];
  readonly widths: readonly number[];
  /** How far its own picture is inside each side. */
  readonly insets: readonly number[];
  readonly colors: readonly (readonly number[])[];
  /** Across and down, for each corner, clockwise from the top left. */
  readonly radii: readonly number[];
  readonly opacity: number;
}

/** What is left of a box inside a width along each side. */
export const inset = ({ width, height }: Box, [top, right, bottom, left]: readonly number[]): Rectangle => ({
  x: left,
  y: top,
  width: Math.max(0, width - left - right),
  height: Math.max(0, height - top - bottom),
});

/** Something that moves a layer for a time. */
export interface LayerMotion {
  /** Gives the shift from its x and y, `time` seconds after it began. */
  shift(time: number): readonly [number, number];
  readonly duration: number;
  /** `finished` is false where it was cut short. */
  end(finished: boolean): void;
}

const nodes = new WeakMap<Part, SceneNode>();

/** Where a scene layer is, and its clock. It outlives what draws it, which is made anew when a context is lost. */
export class SceneNode {
  static of(part: Part): SceneNode {
    if (!nodes.has(part)) nodes.set(part, new SceneNode(part));
    return nodes.get(part)!;
  }

  /** The node of the scene layer that a part is in, if it is in one. */
  static around({ holder }: Part): SceneNode | undefined {
    return holder?.family?.scene ? SceneNode.of(holder) : undefined;
  }

  readonly part: Part;
  /** The size of what it shows, which whoever draws it knows. */
  natural: Box = { width: 0, height: 0 };
  /** While it is a CSS box: that box, in its parent's. And how far its own content has been scrolled. */
  laidOut?: Rectangle;
  scroll: readonly [number, number] = [0, 0];
  style?: BoxStyle;
  /** Another layer, or the name of an image. */
  mask?: SceneNode | string;
  /** Where it sorts what is inside it by depth: what it adds to the z-index of a layer, or with none, of particles. */
  depthOf?: (child?: SceneNode) => number;
  hidden = false;
  /** Seconds for which it has not been paused. `shownTime` is that of the frame. */
  time = 0;
  shownTime = 0;
  size: Box = { width: 0, height: 0 };
  /** Its anchor, in its own box. */
  pivot: readonly [number, number] = [0, 0];
  /** From its own box, whose top left is (0, 0), to its parent's and to the world. */
  local = IDENTITY;
  world = IDENTITY;
  /** Called by whoever draws it when `natural` changes. */
  onResize?: () => void;
  readonly #motions = new Map<LayerMotion, number>();

  private constructor(part: Part) {
    this.part = part;
  }

  get parent(): SceneNode | undefined {
    return SceneNode.around(this.part);
  }

  get paused(): boolean {
    return !!this.part.value('paused') || !!this.parent?.paused;
  }

  get visible(): boolean {
    return !this.hidden && !this.part.disabled && (this.parent?.visible ?? true);
  }

  get moving(): boolean {
    return this.#motions.size > 0 && !this.paused;
  }

  /** Where its own picture goes, in its own box. */
  get contentBox(): Rectangle {
    return inset(this.size, this.style?.insets ?? [0, 0, 0, 0]);
  }

  /** In its own box. */
  get hitbox(): Rectangle {
    const text = this.part.value<'text'>('hitbox');
    const [x, y, width, height] = text ? parseHitbox(text) : [0, 0, this.size.width, this.size.height];
    return { x, y, width, height };
  }

  /** The centre and the size of the upright box round its hitbox, in the world. */
  get bounds(): Rectangle {
    const { x, y, width, height } = this.hitbox;
    const [a, b, c, d] = this.world.map(Math.abs);
    const [centerX, centerY] = apply(this.world, x + width / 2, y + height / 2);
    return { x: centerX, y: centerY, width: a * width + c * height, height: b * width + d * height };
  }

  /** A single number, with % of what it is in. */
  number(name: string, within: Box): number | undefined {
    const quantity = this.part.quantity(name);
    return quantity && resolve(quantity, /^(y|height)$/.test(name) ? 'y' : 'x', within);
  }

  /** The box that its % refer to. */
  within(system: Box): Box {
    const size = this.parent?.size;
    return size?.width && size.height ? size : system;
  }

  start(motion: LayerMotion): void {
    this.#motions.set(motion, this.time);
  }

  /** Cuts a motion short, or all. Gives how far they had moved it. */
  stop(only?: LayerMotion): readonly [number, number] {
    const stopped = [...this.#motions].filter(([motion]) => !only || motion === only);
    const shift = this.#shift(stopped, this.time);
    for (const [motion] of stopped) if (this.#motions.delete(motion)) motion.end(false);
    return shift;
  }

  /** Sets its clock back to 0. Motions go on from where they are. */
  rewind(): void {
    for (const [motion, start] of this.#motions) this.#motions.set(motion, start - this.time);
    this.time = 0;
  }

  advance(dt: number): void {
    if (!this.paused) this.time += dt;
    for (const [motion, start] of this.#motions) {
      if (this.time - start >= motion.duration - 1e-9 && this.#motions.delete(motion)) motion.end(true);
    }
  }

  /** Works out where it is, `lead` seconds ago. Its parent must have done so first. `view` takes the world to the system's box. */
  place(system: Box, view: Matrix, lead = 0): void {
    const { part, parent, natural, laidOut } = this;
    const within = this.within(system);
    const number = (name: string): number => this.number(name, within) ?? 0;
    this.shownTime = Math.max(0, this.time - (this.paused ? 0 : lead));

    const [width, height] = ['width', 'height'].map((name) => this.number(name, within));
    const aspect = natural.width / natural.height || 1;
    // CSS has already given a group the side that it doesn't state.
    const free = part.element === 'layer-group';
    this.size = laidOut ?? {
      width: width ?? (free || height === undefined ? natural.width : height * aspect),
      height: height ?? (free || width === undefined ? natural.height : width / aspect),
    };
    const [across, down] = part.value<'vector'>('anchor')!.map((value) => leavesOf(value)[0]?.amount ?? 0);
    const [pivotX, pivotY] = (this.pivot = [across * this.size.width, down * this.size.height]);
    const [dx, dy] = this.#shift([...this.#motions], this.shownTime);
    const flip = part.value('flip');
    const skew = (name: string): number => Math.tan((number(name) * Math.PI) / 180);
    const own = compose(
      laidOut
        ? translation(laidOut.x + pivotX + dx, laidOut.y + pivotY + dy)
        : translation(number('x') + dx, number('y') + dy),
      rotation(number('rotation')),
      [1, skew('skewY'), skew('skewX'), 1, 0, 0],
      scaling(
        number('scale') * number('scaleX') * (flip === 'x' || flip === 'both' ? -1 : 1),
        number('scale') * number('scaleY') * (flip === 'y' || flip === 'both' ? -1 : 1),
      ),
      translation(-pivotX, -pivotY),
    );
    this.local = compose(
      parent ? translation(-parent.scroll[0], -parent.scroll[1]) : this.#againstCamera(system, view),
      own,
    );
    this.world = parent ? compose(parent.world, this.local) : this.local;
  }

  /** A CSS box stays with the page. Parallax takes back a share of the way that the centre of the view has gone. */
  #againstCamera(system: Box, view: Matrix): Matrix {
    const parallax = this.number('parallax', system);
    if (parallax === undefined) return this.laidOut ? inverse(view) : IDENTITY;
    const [x, y] = apply(inverse(view), system.width / 2, system.height / 2);
    return translation((x - system.width / 2) * (1 - parallax), (y - system.height / 2) * (1 - parallax));
  }

  #shift(motions: readonly (readonly [LayerMotion, number])[], time: number): readonly [number, number] {
    return motions.reduce<readonly [number, number]>(
      ([x, y], [motion, start]) => {
        const [dx, dy] = motion.shift(Math.min(motion.duration, Math.max(0, time - start)));
        return [x + dx, y + dy];
      },
      [0, 0],
    );
  }
}
