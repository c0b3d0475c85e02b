import { POINTERS } from '../../src/modules/pointers/data.ts';
import type { Part } from '../../src/modules/part.ts';
import type { Point } from '../../src/runtime/emission.ts';
import { resolve } from '../../src/runtime/trace/resources.ts';
import type { Controller, ControllerHost } from '../base/controller.ts';
import { PartElement } from '../base/part-element.ts';
import type { WorldPointer } from '../system/page.ts';
import { pointersOf } from '../system/pointers.ts';
import type { Show } from '../system/show.ts';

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
  #lastPress: number;
  /** Presses that no step has seen yet. A click can be over within a frame. */
  #taps: WorldPointer[] = [];
  #time = NaN;

  constructor(host: ControllerHost) {
    this.#host = host;
    this.#lastPress = pointersOf(host.element).presses.at(-1)?.serial ?? 0;
  }

  sense(show: Show): void {
    const { part } = this.#host;
    const { simulation, senses, calm } = show;
    const { page } = senses;
    const elapsed = Math.max(0, simulation.time - this.#time || 0);
    if (elapsed) this.#taps = [];
    this.#time = simulation.time;

    const off = part.disabled || calm;
    const mode = part.module?.name;
    // What can't be undone waits until a finger is known not to be scrolling the page.
    const lasting = mode === 'emit' || mode === 'remove';
    const { presses } = pointersOf(page.frame);
    const fresh = presses.filter(
      ({ serial, stage, clientX, clientY }) =>
        !off && serial > this.#lastPress && stage === (lasting ? 'sure' : 'down') && page.contains(clientX, clientY),
    );
    const taps = fresh.map(({ id, clientX, clientY }) => ({ id, pressed: true, ...page.toWorld(clientX, clientY) }));
    this.#lastPress = presses.at(-1)?.serial ?? 0;
    this.busy = false;
    if (mode === 'grab') return this.#grab(show, taps);

    this.#taps = [...this.#taps, ...taps].slice(-10);
    const acts = ({ pressed, scrolls }: WorldPointer): boolean =>
      part.value('on') === 'hover' || (pressed && !(lasting && scrolls));
    const live = off ? [] : page.pointers.filter(acts);
    const active = [...live, ...this.#taps.filter((tap) => !live.some(({ id }) => id === tap.id))];
    if (mode === 'emit') this.#emit(show, live, taps, elapsed);
    else
      part.setData(
        POINTERS,
        active.flatMap(({ x, y }) => [x, y, -1, -1]),
      );
  }

  #grab(show: Show, taps: readonly WorldPointer[]): void {
    const { part, wait } = this.#host;
    const { page } = show.senses;
    // A particle stays held when the pointer leaves the system.
    const publish = (): void => {
      const words = [...this.#held].flatMap(([id, particle]) => {
        const place = page.pressedPointer(id);
        if (!place) this.#held.delete(id);
        return place ? [place.x, place.y, particle >>> 16, particle & 0xffff] : [];
      });
      part.setData(POINTERS, words);
    };
    const pick = async (tap: WorldPointer): Promise<void> => {
      const reach = resolve(part.quantity('radius')!, undefined, page.box);
      const emitter = part.parent && show.simulation.emitters.indexOf(part.parent);
      const gap = ({ x, y, size }: Point & { size: number }): number => Math.hypot(x - tap.x, y - tap.y) - size / 2;
      // A large particle can be taken by its edge, with its centre further off than the radius.
      const { particles } = await show.particles.getInRadius(tap, reach + 100);
      const near = particles.filter(
        (particle) => gap(particle) <= reach && (emitter === undefined || particle.emitter === emitter),
      );
      if (near.length) this.#held.set(tap.id, near.reduce((a, b) => (gap(b) <= gap(a) ? b : a)).id);
      publish();
    };
    for (const tap of taps) wait(pick(tap));
    publish();
  }

  #emit({ simulation }: Show, live: readonly WorldPointer[], taps: readonly WorldPointer[], elapsed: number): void {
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
    const { part, target } = this.#host;
    if (!part.value('for')) return part.parent ?? emitters[0];
    const named = target('for').first;
    return emitters.find((emitter) => named instanceof PartElement && emitter === named.enginePart);
  }
}
