import { inverse } from '../../src/kernel/matrix.ts';
import { parseBounds } from '../../src/modules/scene/camera.ts';
import { enclose, viewOf, type Camera } from '../../src/paint/camera.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { Point } from '../../src/program/space.ts';
import { SceneNode, type Rectangle } from '../../src/simulation/scene/scene-node.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { SceneElement } from '../base/scene-element.ts';
import { Target } from '../base/target.ts';
import { Letterbox } from './letterbox.ts';

/** In px: nearer than this to what it follows, the camera lets its system rest. */
const ARRIVED = 0.01;

const mix = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** Keeps a span within another, or centres it on one that is too small. All are given by centre and size. */
function confine(center: number, size: number, middle: number, room: number): number {
  const play = Math.max(0, room - size) / 2;
  return Math.min(middle + play, Math.max(middle - play, center));
}

const movesWithCamera = (node: SceneNode): boolean =>
  node.parent ? movesWithCamera(node.parent) : (node.part.quantity('parallax')?.amount ?? +!node.laidOut) !== 1;

/** Steers a system's view. Of several, the first that is switched on does. */
export default class CameraController implements Controller<PageView> {
  readonly #host: ElementHost;
  readonly #boundsTarget: Target;
  readonly #problems = new Map<string, string | undefined>();
  #player?: PagePlayer;
  #letterbox?: Letterbox;
  #followed?: SceneNode;
  #fence?: SceneNode;
  /** Where it looked before the last step and after it, and where it is going. */
  #path?: { before: Point; now: Point; goal: Point };

  constructor(host: ElementHost) {
    this.#host = host;
    this.#boundsTarget = new Target(host.element);
  }

  get busy(): boolean {
    const path = this.#path;
    return !!path && Math.hypot(path.before.x - path.goal.x, path.before.y - path.goal.y) > ARRIVED;
  }

  update(): void {
    const bounds = this.#host.part.value<'text'>('bounds') ?? '';
    if (this.#boundsTarget.set(parseBounds(bounds) ? '' : bounds)) return;
    this.#boundsTarget.set('');
    this.#host.element.report('bounds', bounds, 'expected left, top, width and height, or a CSS selector.');
  }

  place(player: PagePlayer): void {
    const { part } = this.#host;
    const first = player.simulation.parts.find((other) => other.element === part.element && !other.disabled);
    if (player !== this.#player || first !== part) this.destroy();
    if (first !== part) return;
    if (!this.#player) {
      // The camera that it takes over from must let go first.
      steering.get(player)?.destroy();
      steering.set(player, this);
    }
    this.#player = player;
    player.steer = this.#steer;
    if (part.value('resolution')) (this.#letterbox ??= new Letterbox(player)).update(part);
    else this.#dropLetterbox();
    player.aim();
  }

  sense(player: PagePlayer): void {
    if (player !== this.#player) return;
    const { part, target } = this.#host;
    this.#followed = this.#layer('follow', part.value('follow') ? target('follow') : undefined);
    this.#fence = this.#layer('bounds', this.#boundsTarget);
    // It comes after the layers, which have just added their own hooks again.
    player.simulation.beforeStep.delete(this.#step);
    player.simulation.beforeStep.add(this.#step);
    player.aim();
  }

  restart(): void {
    this.#path = undefined;
  }

  destroy(): void {
    const player = this.#player;
    if (!player) return;
    this.#player = this.#path = undefined;
    steering.delete(player);
    player.simulation.beforeStep.delete(this.#step);
    player.steer = player.camera.turn = undefined;
    player.host.page.forget();
    this.#dropLetterbox();
  }

  #dropLetterbox(): void {
    this.#letterbox?.destroy();
    this.#letterbox = undefined;
  }

  /** What the camera itself moves can't be followed: it would run away. */
  #layer(name: string, target?: Target): SceneNode | undefined {
    const element = target?.first;
    const node = element instanceof SceneElement ? SceneNode.of(element.enginePart) : undefined;
    const problem =
      target?.isPointer || (element && !node && element.matches(':defined'))
        ? 'this is not a scene layer; expected the selector of one, such as a <sprite-layer>.'
        : node?.part.module && movesWithCamera(node)
          ? 'this layer moves with the camera; expected one that has x or y and no parallax, as have those round it.'
          : undefined;
    if (problem && problem !== this.#problems.get(name))
      this.#host.element.report(name, this.#host.part.input(name), problem);
    this.#problems.set(name, problem);
    return problem || !node?.part.module ? undefined : node;
  }

  /** A layer's centre and size, `lead` seconds ago. */
  #boundsOf(node: SceneNode, lead: number): Rectangle {
    const { simulation, view } = this.#player!;
    if (node.parent) this.#boundsOf(node.parent, lead);
    node.place(simulation.box, view, lead);
    return node.bounds;
  }

  readonly #step = (): void => {
    const { simulation } = this.#player!;
    const path = this.#path;
    if (path) {
      if (this.#followed) path.goal = this.#boundsOf(this.#followed, 0);
      path.before = path.now;
      // The exact solution of x′ = (goal − x) / smoothing, over a step.
      const share = 1 - Math.exp(-simulation.stepSeconds / this.#host.part.quantity('smoothing')!.amount);
      path.now = mix(path.now, path.goal, share);
    }
    this.#player!.aim();
  };

  readonly #steer = (camera: Camera): void => {
    const { simulation, host } = this.#player!;
    const { part } = this.#host;
    const { box, lead, stepSeconds } = simulation;
    const [halfX, halfY] = [box.width / 2, box.height / 2];
    camera.turn = (part.quantity('rotation')!.amount * Math.PI) / 180;
    if (!part.value('follow')) this.#path = undefined;
    else if (this.#followed) {
      const goal = this.#boundsOf(this.#followed, lead);
      if (this.#path && part.quantity('smoothing')!.amount && !host.reducedMotion) this.#path.goal = goal;
      else this.#path = { before: goal, now: goal, goal };
    }
    if (this.#path) {
      const { x, y } = mix(this.#path.now, this.#path.before, lead / stepSeconds);
      camera.x += x - halfX;
      camera.y += y - halfY;
    }
    const given = parseBounds(part.value<'text'>('bounds') ?? '');
    const fence = given
      ? { x: given[0] + given[2] / 2, y: given[1] + given[3] / 2, width: given[2], height: given[3] }
      : this.#fence && this.#boundsOf(this.#fence, lead);
    if (!fence) return;
    const seen = enclose(inverse(viewOf(camera, box)), 0, 0, box.width, box.height);
    camera.x = confine(camera.x + halfX, seen.width, fence.x, fence.width) - halfX;
    camera.y = confine(camera.y + halfY, seen.height, fence.y, fence.height) - halfY;
  };
}

const steering = new WeakMap<PagePlayer, CameraController>();
