import { outsideZone } from '../../src/platform/clock.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { ElementHost, PageView } from '../base/element-host.ts';
import { windowOf } from '../base/nodes.ts';
import type { PartElement } from '../base/part-element.ts';
import { fire } from '../events.ts';
import type { EffectSystem } from './effect-system.ts';
import { findSource, type PictureSource } from './source.ts';
import { listen } from './triggers.ts';

/** The most that one frame advances by, in seconds, so that a stall skips nothing. */
const LONGEST_FRAME = 0.1;

/** What `progress` spans where the duration is infinite, and the most that is ever simulated again, in seconds. */
const LONGEST_SCRUB = 60;

const reducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
const nextFrame = (element: Element): Promise<number> =>
  new Promise((resolve) => outsideZone(() => windowOf(element).requestAnimationFrame(resolve)));

/** Plays, scrubs and resets a `<particle-effect>`. The engine loads when there is first something to draw. */
export default class EffectController implements Controller<PageView> {
  readonly #host: ElementHost;
  readonly #children = new MutationObserver(() => this.update());
  readonly #sizes: ResizeObserver;
  #source?: PictureSource;
  #system?: EffectSystem;
  #listening?: AbortController;
  /** The time to show, or none for the plain picture. */
  #time?: number;
  /** Rises with each command, which ends the one before. */
  #command = 0;
  /** The picture's size when it was last drawn. */
  #size?: string;
  #playing = false;
  #stale = true;
  #failed = false;
  #drawing: Promise<void> = Promise.resolve();
  #queued = false;
  #seen: { progress?: number; settings?: string; trigger?: unknown; target?: Element } = {};

  constructor(host: ElementHost) {
    this.#host = host;
    const { ResizeObserver } = windowOf(host.element);
    this.#sizes = new ResizeObserver(() => this.#size && this.#size !== this.#sizeNow && this.#refresh());
    this.#children.observe(host.element, { childList: true, subtree: true });
  }

  /** How far it has come, by whatever moved it. Nothing while a `progress` that was given has yet to be shown. */
  get progress(): number | undefined {
    if (Number.isNaN(this.#seen.progress) || !this.#source) return undefined;
    const time = this.#time;
    if (time === undefined) return 0;
    if (time >= this.#duration) return 1;
    // Rounding gives back the number that was sought, which a product and a quotient may not.
    return Math.min(1, +(time / Math.min(this.#duration, LONGEST_SCRUB)).toFixed(12));
  }

  /** Has the next update seek to `progress`, even if that is what it was before the effect played on. */
  forgetProgress(): void {
    this.#seen.progress = NaN;
  }

  update(): void {
    const { element, part } = this.#host;
    const named = part.value('for') ? this.#host.target('for').first : undefined;
    const source = findSource(element as PartElement, named, this.#source);
    const names = Object.keys(part.table).filter((name) => name !== 'progress');
    const seen = this.#seen;
    const now = (this.#seen = {
      progress: part.isSet('progress') ? part.quantity('progress')!.amount : undefined,
      settings: JSON.stringify([part.module!.name, part.disabled, names.map((name) => part.value(name))]),
      trigger: part.value('trigger'),
      target: part.value('for') ? named : source?.element,
    });
    const replaced = source !== this.#source;
    if (replaced) {
      this.#source?.conceal(false);
      this.#source = source;
      this.#sizes.disconnect();
      if (source) this.#sizes.observe(source.element);
    }
    if (replaced || now.trigger !== seen.trigger || now.target !== seen.target) this.#listen();
    const changed = replaced || now.settings !== seen.settings;
    this.#stale ||= changed;
    const held = now.progress !== undefined && !this.#playing;
    if (now.progress === undefined && seen.progress !== undefined) this.reset();
    else if (now.progress !== seen.progress || (changed && held)) void (source && this.seek(now.progress!));
    else if (changed) this.#refresh();
  }

  async play(): Promise<void> {
    if (reducedMotion()) {
      await this.seek(1);
      return this.#complete();
    }
    const command = this.#begin(true);
    this.#stale = true;
    await this.#show(0);
    const outer = this.#system?.outer;
    const stepped = (): number => outer?.simulation?.time ?? 0;
    let [time, last, lastStepped] = [0, performance.now(), stepped()];
    while (time < this.#duration && !this.#failed) {
      await nextFrame(this.#host.element);
      if (command !== this.#command) return;
      const now = performance.now();
      const real = Math.min(LONGEST_FRAME, (now - last) / 1000) * Number(outer?.timeScale ?? 1);
      time += outer?.paused ? Math.max(0, stepped() - lastStepped) : real;
      [last, lastStepped] = [now, stepped()];
      await this.#show(Math.min(time, this.#duration));
    }
    if (command !== this.#command) return;
    this.#playing = false;
    void this.#keepUp();
    this.#complete();
  }

  async seek(progress: number): Promise<void> {
    if (typeof progress !== 'number' || !(progress >= 0 && progress <= 1))
      throw new RangeError(`seek: ${String(progress)} is not a progress from 0 to 1.`);
    this.#begin(false);
    await this.#show(progress === 1 ? this.#duration : progress * Math.min(this.#duration, LONGEST_SCRUB));
    // The picture may have loaded or changed its size meanwhile, which has it drawn again.
    await this.#drawing;
    void this.#keepUp();
  }

  reset(): void {
    this.#begin(false);
    this.#rest();
    this.#time = undefined;
  }

  destroy(): void {
    this.reset();
    this.#children.disconnect();
    this.#sizes.disconnect();
    this.#listening?.abort();
    this.#system?.destroy();
  }

  get #duration(): number {
    return this.#host.part.quantity('duration')!.amount;
  }

  get #sizeNow(): string {
    const { width, height } = this.#source?.box() ?? {};
    return `${width} ${height}`;
  }

  /** Whether what is to be shown is the plain picture. */
  get #plain(): boolean {
    const { module, disabled } = this.#host.part;
    const time = this.#time;
    if (time === undefined || disabled) return true;
    if (time >= this.#duration) return ['magnetic-assembly', 'ghost'].includes(module!.name);
    return time === 0 && !this.#playing && module!.name !== 'magnetic-assembly';
  }

  #begin(playing: boolean): number {
    this.#playing = playing;
    this.#failed = false;
    return ++this.#command;
  }

  #complete(): void {
    if (!this.#failed) fire(this.#host.element, 'particle-complete');
  }

  #rest(): void {
    this.#source?.conceal(false);
    if (this.#system) this.#system.visible = false;
    this.#stale = true;
  }

  #listen(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    const { trigger = '', target } = this.#seen;
    const play = (): void => void (this.#playing || this.play());
    const scrub = (progress: number): void => void this.seek(reducedMotion() ? Math.round(progress) : progress);
    if (target && this.#source) listen(trigger as string, target, { play, scrub }, signal);
    for (const name of ['load', 'seeked', 'play'])
      this.#source?.element.addEventListener(name, () => this.#refresh(), { signal });
    windowOf(this.#host.element).addEventListener('resize', () => this.#refresh(), { signal });
  }

  /** Draws what is held again, after a change. */
  #refresh(): void {
    // A run goes on where it is, since its echoes couldn't be made again.
    if (this.#playing || this.#time === undefined) return;
    this.#stale = true;
    this.#begin(false);
    void this.#show(this.#time).then(() => this.#keepUp());
  }

  /** A video goes on under an effect that is held. */
  async #keepUp(): Promise<void> {
    if (this.#playing) return;
    const command = ++this.#command;
    while (this.#source?.playing && !this.#plain && !this.#failed) {
      await nextFrame(this.#host.element);
      if (command !== this.#command) return;
      await this.#show(this.#time!);
    }
  }

  /** Of the times that are asked for during one drawing, only the last is drawn. */
  #show(time: number): Promise<void> {
    this.#time = time;
    if (this.#queued) return this.#drawing;
    this.#queued = true;
    return (this.#drawing = this.#drawing
      .then(() => {
        this.#queued = false;
        return this.#draw();
      })
      .catch((error: Error) => {
        this.#failed = true;
        this.#rest();
        const { element } = this.#host;
        if (element.isConnected) element.report(undefined, undefined, error.message);
      }));
  }

  async #draw(): Promise<void> {
    if (this.#plain) return this.#rest();
    const { element, part } = this.#host;
    const [source, anew] = [this.#source, this.#stale];
    if (!source)
      throw new Error(
        'it has no picture; expected an <img>, <canvas>, <video> or <svg> inside it, or a <sprite-layer>.',
      );
    this.#stale = false;
    if (anew) {
      const [{ EffectSystem }] = await Promise.all([import('./effect-system.ts'), source.load()]);
      if (this.#plain) return this.#rest();
      this.#system ??= new EffectSystem(element as PartElement);
    }
    this.#size = this.#sizeNow;
    const { width, height } = source.box();
    if (!width || !height) return this.#rest();
    await this.#system!.draw(source, this.#time!, anew);
    if (this.#plain || source !== this.#source) return this.#rest();
    this.#system!.visible = true;
    source.conceal(part.module!.name !== 'ghost');
  }
}
