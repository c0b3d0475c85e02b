import { parseSlice } from '../../src/modules/scene/sprite.ts';
import type { Controller } from '../../src/player/controller.ts';
import {
  SpriteError,
  loadFrameSets,
  frameSetsKey,
  timelineOf,
  type FrameSets,
} from '../../src/render/scene/sprite-frames.ts';
import { SpriteLook } from '../../src/render/scene/sprite-look.ts';
import { SceneNode } from '../../src/simulation/scene/scene-node.ts';
import { FrameFinder } from '../../src/textures/frame-finder.ts';
import { Images } from '../../src/textures/images.ts';
import { libraryListeners } from '../../src/textures/libraries.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { fire } from '../events.ts';
import { SpriteSounds } from './sprite-sounds.ts';

const images = new Images();

/** Loads a sprite's frames, and runs its animation's events and sounds. */
export default class SpriteController implements Controller<PageView> {
  readonly look: SpriteLook;
  readonly node: SceneNode;
  player?: PagePlayer;
  readonly #host: ElementHost;
  readonly #style: CSSStyleDeclaration;
  readonly #label = document.createElement('span');
  readonly #sounds = new SpriteSounds((url) => {
    const name = url === this.#host.part.value('sound') ? 'sound' : 'animations';
    this.#report(new SpriteError(name, `the sound "${url.slice(0, 80)}" didn't load.`));
  });
  #finder?: FrameFinder;
  #loading?: Promise<void>;
  #frameSets?: FrameSets;
  /** What the frameSets should be of, what has been asked for, and what it is of. */
  #wanted?: string;
  #asked?: string;
  #loaded?: string;
  /** The attributes that the timeline was made from. */
  #timed?: string;
  #playing?: { readonly name?: string; done(finished: boolean): void };

  constructor(host: ElementHost) {
    this.#host = host;
    this.look = SpriteLook.of(host.part);
    this.node = SceneNode.of(host.part);
    this.#style = getComputedStyle(host.element);
    // On the element itself, the role would hide the layers inside it from a screen reader.
    this.#label.setAttribute('role', 'img');
    this.#label.style.cssText = 'position:absolute;inset:0;pointer-events:none';
    libraryListeners.add(this.#reload);
  }

  get busy(): boolean {
    const { look, node } = this;
    const { part } = node;
    if (!look.timeline || node.paused || part.disabled) return false;
    const { beats, mode } = look.timeline;
    const scrolls = part.value('tile') && (part.quantity('tileSpeedX')!.amount || part.quantity('tileSpeedY')!.amount);
    return (
      !!scrolls || (look.held === undefined && !look.ended && (beats.length > 1 || mode === 'once' || !!beats[0].sound))
    );
  }

  get currentFrame(): number {
    return this.look.indexAt(this.node);
  }

  update(): void {
    const { element, part } = this.#host;
    const [alt, slice] = ['alt', 'slice'].map((name) => part.value<'text'>(name));
    this.#label.setAttribute('aria-label', alt ?? '');
    if (!alt) this.#label.remove();
    else if (!this.#label.parentNode) element.shadowRoot!.append(this.#label);
    this.look.slice = slice ? parseSlice(slice) : undefined;
    if (this.#playing && this.#playing.name !== part.value('animation')) this.#settle(false);
    this.#wanted = frameSetsKey(part);
    this.#choose();
  }

  place(player: PagePlayer): void {
    const { look, node } = this;
    if (player !== this.player) this.#asked = undefined;
    // It must run after the hook that advances the node's clock, which is added anew each frame.
    this.player?.simulation.beforeStep.delete(this.#step);
    player.simulation.beforeStep.add(this.#step);
    this.player = player;
    if (this.#asked !== this.#wanted) this.#host.wait((this.#loading = this.#load(player)));
    look.fit = this.#style.objectFit;
    look.position = this.#style.objectPosition;
    look.pixelated = !!node.part.value('pixelated') || /pixelated|crisp/.test(this.#style.imageRendering);
    if (player.host.reducedMotion && look.timeline?.mode === 'once' && !look.ended) {
      look.start = node.time - look.timeline.duration - player.simulation.stepSeconds;
      this.#step();
    }
  }

  /** Resolves once its frames have loaded or failed, and it is in its place. */
  async loaded(): Promise<void> {
    await this.#host.run((player) => player.host.catchUp());
    await this.#loading;
    this.player?.host.catchUp();
  }

  play(name?: string): Promise<boolean> {
    const { element } = this.#host;
    if (name !== undefined && typeof name !== 'string') throw new TypeError("play: expected an animation's name.");
    this.#settle(false);
    Object.assign(element, { frame: undefined }, name === undefined ? {} : { animation: name });
    this.#timed = undefined;
    this.#rewind();
    return new Promise((done) => {
      this.#playing = { name: name?.trim() ?? this.node.part.value<'text'>('animation'), done };
      element.flush();
      this.update();
      this.player?.host.wake();
    });
  }

  restart(): void {
    this.#rewind();
  }

  destroy(): void {
    libraryListeners.delete(this.#reload);
    this.player?.simulation.beforeStep.delete(this.#step);
    this.#asked = undefined;
    this.#finder?.release();
    this.#label.remove();
    this.#sounds.destroy();
    this.#settle(false);
  }

  readonly #reload = (): void => {
    this.#asked = undefined;
    this.player?.host.wake();
  };

  /** The old frames show until the new have come. */
  async #load(player: PagePlayer): Promise<void> {
    const key = (this.#asked = this.#wanted);
    const old = this.#finder;
    const finder = new FrameFinder(images, player.simulation.parts, {
      partOf: () => this.#host.part,
      onStale: this.#reload,
    });
    this.#finder = finder;
    const result = await loadFrameSets(this.#host.part, finder).catch((error: SpriteError) => error);
    old?.release();
    if (finder !== this.#finder || this.#asked !== key || this.#wanted !== key) {
      // Its attributes may change back before the next frame.
      if (finder === this.#finder) this.#asked = undefined;
      return;
    }
    this.#loaded = key;
    this.#timed = undefined;
    this.#frameSets = result instanceof Map ? result : undefined;
    if (result instanceof Map) this.#choose();
    else this.#report(result);
    if (!this.#frameSets) this.look.timeline = this.look.held = undefined;
    if (!this.look.timeline) this.#settle(false);
    player.host.wake();
  }

  /** Brings the timeline and the held frame up to date with the attributes. */
  #choose(): void {
    const { look, node } = this;
    const { part } = node;
    if (this.#loaded !== this.#wanted) return;
    if (!this.#frameSets) return this.#settle(false);
    const timed = JSON.stringify(['animation', 'fps', 'mode'].map((name) => part.value(name)));
    if (timed !== this.#timed) this.#retime(this.#frameSets);
    this.#timed = timed;
    const count = look.timeline?.beats.length ?? 0;
    const frame = count ? part.quantity('frame')?.amount : undefined;
    if (frame !== undefined && frame >= count)
      this.#report(new SpriteError('frame', `there is no such frame; expected 0 to ${count - 1}.`));
    if (frame === undefined && look.held !== undefined) this.#rewind();
    look.held = frame === undefined ? undefined : Math.min(frame, count - 1);
    if (frame !== undefined || !count) this.#settle(false);
  }

  #retime(frameSets: FrameSets): void {
    const { look, node } = this;
    const [name, old] = [node.part.value<'text'>('animation'), look.timeline];
    try {
      look.timeline = timelineOf(node.part, frameSets, name);
    } catch (error) {
      this.#report(error as SpriteError);
      this.#settle(false);
      look.timeline ??= timelineOf(node.part, frameSets);
    }
    const { timeline } = look;
    if (!timeline) return;
    if (!old || name !== look.name || timeline.mode !== old.mode) this.#rewind();
    // A change of pace keeps its place in the animation.
    else look.start = node.time - ((node.time - look.start) * timeline.duration) / old.duration;
    look.name = name;
    for (const { sound } of timeline.beats) if (sound) this.#sounds.prepare(sound);
    const { width, height } = timeline.beats[0].pictures[timeline.beats[0].index];
    node.natural = { width, height };
    node.onResize?.();
  }

  #rewind(): void {
    Object.assign(this.look, { start: this.node.time, turn: -1, ended: false });
  }

  readonly #step = (): void => {
    const { look, node } = this;
    const { timeline, name } = look;
    if (!timeline || look.ended || look.held !== undefined || node.paused || this.#loaded !== this.#wanted) return;
    const time = node.time - look.start;
    const turn = timeline.turnAt(time);
    if (node.visible) {
      if (look.turn < 0) this.#sounds.play(node.part.value<'text'>('sound'));
      for (let due = Math.max(look.turn + 1, turn - 2 * timeline.beats.length); due <= turn; due++)
        this.#sounds.play(timeline.beats[timeline.indexOf(due)].sound);
    }
    look.turn = turn;
    look.ended = timeline.isOver(time);
    // What loops never ends, so a script that awaits it is given one pass.
    if (look.ended || time + 1e-7 >= timeline.duration) this.#settle(true);
    if (look.ended) queueMicrotask(() => fire(this.#host.element, 'particle-animation-end', { animation: name }));
  };

  #settle(finished: boolean): void {
    this.#playing?.done(finished);
    this.#playing = undefined;
  }

  #report({ attribute, message }: SpriteError): void {
    this.#host.element.report(attribute, this.#host.part.input(attribute), message);
  }
}
