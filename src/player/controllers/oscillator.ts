import type { Settings } from '../../modules/base/settings.ts';
import { WAVES } from '../../modules/oscillators/oscillator.ts';
import { resolve } from '../../trace/resources.ts';
import { camelCase, kebabCase } from '../../values/names.ts';
import type { NumberParameter } from '../../values/parameter.ts';
import { parseQuantity } from '../../values/quantity.ts';
import { didYouMean } from '../../values/suggest.ts';
import { ValueError } from '../../values/value-error.ts';
import type { Quantity } from '../../values/value.ts';
import type { Controller, ControllerHost } from '../controller.ts';
import type { PlayerState } from '../host.ts';

/** A system's numbers that can't change between two steps. */
const FIXED = ['capacity', 'seed', 'prewarm', 'stepRate'];

interface Swing {
  readonly settings: Settings;
  readonly name: string;
  readonly parameter: NumberParameter;
  readonly ends: readonly Quantity[];
}

/** Overrides another element's parameter before every step. The attribute itself is left as it was written. */
export default class OscillatorController implements Controller {
  readonly #host: ControllerHost;
  #player?: PlayerState;
  /** The table that `#swing` was worked out for. */
  #table?: Settings['table'];
  #settings?: Settings;
  #swing?: Swing;
  /** The cycles that had gone by a time, and the frequency since. A change of frequency makes no jump. */
  readonly #clock = { cycles: 0, time: 0, frequency: 0 };

  constructor(host: ControllerHost) {
    this.#host = host;
  }

  get busy(): boolean {
    return !!this.#swing;
  }

  update(): void {
    this.#table = undefined;
  }

  sense(player: PlayerState): void {
    if (player !== this.#player) {
      this.destroy();
      this.#player = player;
      player.simulation.beforeStep.add(this.#beforeStep);
    }
    const settings = this.#host.part.disabled ? undefined : this.#find();
    if (settings !== this.#settings || settings?.table !== this.#table || !settings)
      this.#use(settings, settings && this.#plan(settings));
    this.#set(player.simulation.time);
  }

  destroy(): void {
    this.#player?.simulation.beforeStep.delete(this.#beforeStep);
    this.#use();
  }

  readonly #beforeStep = (): void => {
    const { time, stepSeconds } = this.#player!.simulation;
    this.#set(time + stepSeconds);
  };

  #use(settings?: Settings, swing?: Swing): void {
    const old = this.#swing;
    if (old && (old.settings !== swing?.settings || old.name !== swing.name)) old.settings.override(old.name);
    this.#settings = settings;
    this.#table = settings?.table;
    this.#swing = swing;
  }

  #refuse(name: string, problem: string): undefined {
    const { part } = this.#host;
    this.#host.report(name, part.input(name), problem);
  }

  /** Undefined, and no error, while the target is loading. */
  #find(): Settings | undefined {
    const named = this.#host.findFor();
    if (named && !named.tag) return named.settings;
    const found = named ? `<${named.tag}> has no attribute that can oscillate` : 'nothing matches';
    return this.#refuse('for', `${found}; expected a system or one of its children.`);
  }

  #plan(settings: Settings): Swing | undefined {
    const { part } = this.#host;
    const attribute = part.value<'text'>('attribute') ?? '';
    const names = Object.keys(settings.table)
      .filter((name) => settings.table[name].kind === 'number' && !FIXED.includes(name))
      .map(kebabCase);
    const wanted = names.find((name) => name === attribute.toLowerCase() || camelCase(name) === attribute);
    if (!wanted) {
      const known = settings.has(camelCase(attribute));
      const what = known ? "it can't oscillate" : attribute ? 'there is no such attribute' : 'an attribute is needed';
      const hint = known ? '' : didYouMean(attribute, names);
      return this.#refuse('attribute', `${what}; expected one of ${names.join(', ')}.${hint}`);
    }
    const name = camelCase(wanted);
    const parameter = settings.table[name] as NumberParameter;
    const ends: Quantity[] = [];
    for (const end of ['min', 'max']) {
      const text = part.value<'text'>(end);
      if (!text) return this.#refuse(end, `it is needed; expected a value for ${wanted}.`);
      try {
        ends.push(parseQuantity(text, { ...parameter, infinite: false }));
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        return this.#refuse(end, error.message);
      }
      if (name === 'timeScale' && !ends.at(-1)!.amount)
        return this.#refuse(end, 'time would stop for good; expected more than 0.');
    }
    return { settings, name, parameter, ends };
  }

  #set(time: number): void {
    const { part } = this.#host;
    const clock = this.#clock;
    if (time < clock.time) clock.cycles = clock.time = 0;
    const frequency = part.quantity('frequency')!.amount;
    if (!clock.time) clock.frequency = frequency;
    clock.cycles += (time - clock.time) * clock.frequency;
    clock.time = time;
    clock.frequency = frequency;
    if (!this.#swing) return;

    const { settings, name, parameter, ends } = this.#swing;
    const { simulation } = this.#player!;
    // Time is a sum of steps, and its rounding must not put a square wave's edge off by a whole one.
    const cycles = clock.cycles + part.quantity('phase')!.amount / 360 + 1e-9;
    const share = WAVES[part.value<'keyword'>('wave')!](cycles - Math.floor(cycles));
    const from = resolve(ends[0], parameter.axis, simulation.box);
    const amount = from + (resolve(ends[1], parameter.axis, simulation.box) - from) * share;
    settings.override(name, parameter.integer ? Math.round(amount) : amount);
    if (settings === simulation.settings) this.#player!.aim();
  }
}
