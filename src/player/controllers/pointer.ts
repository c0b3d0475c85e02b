import type { Part } from '../../modules/base/part.ts';
import { POINTERS } from '../../modules/pointers/data.ts';
import type { Point } from '../../program/space.ts';
import { resolve } from '../../trace/resources.ts';
import type { Controller, ControllerHost } from '../controller.ts';
import { presses, type PlayerState, type PointerInput, type WorldPointer } from '../host.ts';

/** The most calls that one pointer's move in a frame is shared between, so that a quick stroke leaves a line. */
const MAX_DABS = 8;

/** Tells a `<particle-pointer>` where the pointers are, and does what needs more than a kernel: picking and emitting. */
export default class PointerController implements Controller {
  readonly watchesPointer = true;
  busy = false;
  readonly #host: ControllerHost;
  /** The particle that each pointer holds. */
  readonly #held = new Map<WorldPointer['id'], number>();
  /** For each pointer that emits: where it was, and the part of a particle that it has earned. */
  #strokes = new Map<WorldPointer['id'], Point & { owed: number }>();
  #lastPress = presses.count;
  /** Presses that no step has seen yet. A click can be over within a frame. */
  #taps: WorldPointer[] = [];
  #time = NaN;

  constructor(host: ControllerHost) {
    this.#host = host;
  }

  sense(player: PlayerState): void {
    const { part } = this.#host;
    const { simulation } = player;
    const { input, reducedMotion } = player.host;
    if (!input) return;
    const elapsed = Math.max(0, simulation.time - this.#time || 0);
    if (elapsed) this.#taps = [];
    this.#time = simulation.time;

    const off = part.disabled || reducedMotion;
    const mode = part.module?.name;
    // What can't be undone waits until a finger is known not to be scrolling the page.
    const lasting = mode === 'emit' || mode === 'remove';
    const taps = off ? [] : input.pressesAfter(this.#lastPress, lasting ? 'sure' : 'down');
    this.#lastPress = presses.count;
    this.busy = false;
    if (mode === 'grab') return this.#grab(player, input, taps);

    this.#taps = [...this.#taps, ...taps].slice(-10);
    const acts = ({ pressed, scrolls }: WorldPointer): boolean =>
      part.value('on') === 'hover' || (pressed && !(lasting && scrolls));
    const live = off ? [] : input.pointers.filter(acts);
    const active = [...live, ...this.#taps.filter((tap) => !live.some(({ id }) => id === tap.id))];
    if (mode === 'emit') this.#emit(player, live, taps, elapsed);
    else
      part.setData(
        POINTERS,
        active.flatMap(({ x, y }) => [x, y, -1, -1]),
      );
  }

  #grab(player: PlayerState, input: PointerInput, taps: readonly WorldPointer[]): void {
    const { part, wait } = this.#host;
    // A particle stays held when the pointer leaves the system.
    const publish = (): void => {
      const words = [...this.#held].flatMap(([id, particle]) => {
        const place = input.pressedPointer(id);
        if (!place) this.#held.delete(id);
        return place ? [place.x, place.y, particle >>> 16, particle & 0xffff] : [];
      });
      part.setData(POINTERS, words);
    };
    const pick = async (tap: WorldPointer): Promise<void> => {
      const reach = resolve(part.quantity('radius')!, undefined, player.simulation.box);
      const emitter = part.parent && player.simulation.emitters.indexOf(part.parent);
      const gap = ({ x, y, size }: Point & { size: number }): number => Math.hypot(x - tap.x, y - tap.y) - size / 2;
      // A large particle can be taken by its edge, with its centre further off than the radius.
      const { particles } = await player.particles.getInRadius(tap, reach + 100);
      const near = particles.filter(
        (particle) => gap(particle) <= reach && (emitter === undefined || particle.emitter === emitter),
      );
      if (near.length) this.#held.set(tap.id, near.reduce((a, b) => (gap(b) <= gap(a) ? b : a)).id);
      publish();
    };
    for (const tap of taps) wait(pick(tap));
    publish();
  }

  #emit(
    { simulation }: PlayerState,
    live: readonly WorldPointer[],
    taps: readonly WorldPointer[],
    elapsed: number,
  ): void {
    const { part } = this.#host;
    const emitter = this.#emitter(simulation.emitters);
    if (!emitter) return;
    const burst = part.quantity('burst')?.amount;
    const rate = burst !== undefined && part.input('rate') === undefined ? 0 : part.quantity('rate')!.amount;
    for (const tap of taps) {
      // A press that is over before a frame has seen it still earns a step's worth.
      const count = burst ?? (live.some(({ id }) => id === tap.id) ? 0 : Math.ceil(rate * simulation.stepSeconds));
      if (count) simulation.release(emitter, count, tap);
    }
    const strokes = live.map(({ id, x, y }) => {
      const last = this.#strokes.get(id);
      const owed = last ? last.owed + rate * elapsed : 0;
      const count = Math.floor(owed + 1e-6);
      const dabs = Math.min(count, MAX_DABS);
      for (let i = 1; i <= dabs; i++) {
        const share = Math.floor((count * i) / dabs) - Math.floor((count * (i - 1)) / dabs);
        simulation.release(emitter, share, {
          x: last!.x + ((x - last!.x) * i) / dabs,
          y: last!.y + ((y - last!.y) * i) / dabs,
        });
      }
      return [id, { x, y, owed: owed - count }] as const;
    });
    this.#strokes = new Map(strokes);
    this.busy = rate > 0 && live.length > 0;
  }

  #emitter(emitters: readonly Part[]): Part | undefined {
    const { part, findFor } = this.#host;
    if (!part.value('for')) return part.parent ?? emitters[0];
    const named = findFor()?.settings;
    return emitters.find((emitter) => emitter === named);
  }
}
