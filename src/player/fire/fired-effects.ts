import type { EffectContent, EffectNode } from '../../formats/effect/effect-file.ts';
import { emittersOf } from '../../formats/find-preset.ts';
import { MAX_COPIES } from '../../program/tables.ts';
import { Copies } from '../../runtime/emission/copies.ts';
import type { Binding } from '../../trace/binding.ts';
import type { BuiltMembers } from '../member.ts';
import type { FiredKeeper, Player } from '../player.ts';
import { Firing, type StopOptions } from './firing.ts';
import { identityOf, sortRequest, type FireRequest, type SortedRequest } from './options.ts';
import { Template } from './template.ts';

/** A system has 255 emitters at most. This leaves some for its own. */
const MAX_TEMPLATE_EMITTERS = 200;
/** Every template adds to the kernels, so one that has been idle for this many seconds leaves when another is traced. */
const IDLE_SECONDS = 10;
const MAX_IDLE_TEMPLATES = 8;

/** The effects that have been fired in a player. Those with the same structure share one template. */
export class FiredEffects implements FiredKeeper {
  /** The oldest first. */
  readonly firings = new Set<Firing>();
  readonly #player: Player;
  readonly #build: (nodes: readonly EffectNode[]) => BuiltMembers;
  readonly #copies: Copies;
  /** The oldest first. One that no new firing may use is under a key that no request has. */
  readonly #templates = new Map<string, Template>();
  readonly #waiting = new Set<Firing>();
  readonly #following = new Set<Firing>();
  #binding?: Binding;
  #reviewing = false;

  /** `build` makes the host's members of some nodes. */
  constructor(player: Player, build: (nodes: readonly EffectNode[]) => BuiltMembers) {
    const { simulation } = player;
    this.#player = player;
    this.#build = build;
    this.#copies = new Copies(simulation.emission);
    simulation.copies = this.#copies;
    simulation.onRefresh = this.#onRefresh;
    player.fired = this;
  }

  get busy(): boolean {
    return this.#waiting.size > 0;
  }

  /** Plays an effect's emitters once. It throws for what is bad, or rejects `finished` where that shows only later. */
  fire(effect: EffectContent, request: FireRequest): Firing {
    const { host, colors, simulation } = this.#player;
    const sorted = sortRequest(request, colors);
    const template = this.#templateFor(effect, sorted);
    const firing = new Firing(template, sorted, this.#onStop);
    template.users++;
    this.firings.add(firing);
    if (this.firings.size > MAX_COPIES)
      this.#end(firing, new RangeError(`fire: ${MAX_COPIES} effects are playing in this system, which is the limit.`));
    else if (template.emitters) this.#start(firing, simulation.binding);
    else {
      this.#waiting.add(firing);
      template.joining?.then(
        () => host.wake(),
        (error: unknown) => this.#end(firing, error),
      );
    }
    host.wake();
    return firing;
  }

  stopAll(options?: StopOptions): Promise<unknown> {
    return Promise.all([...this.firings].map((firing) => firing.stop(options)));
  }

  sense(): void {
    const { simulation } = this.#player;
    for (const firing of this.#following) firing.follow(this.#copies);
    for (const firing of this.#waiting) {
      const { template } = firing;
      if (!template.emitters && !template.isReady(simulation.parts)) continue;
      this.#waiting.delete(firing);
      simulation.apply();
      if (!template.emitters) template.findEmitters(simulation.binding);
      this.#start(firing, simulation.binding);
    }
  }

  /** A system that starts again numbers its parts as a new one would. */
  restart(): void {
    for (const [key, template] of this.#templates) if (!template.users) this.#remove(key);
  }

  destroy(): void {
    for (const firing of this.firings) this.#end(firing);
    for (const key of this.#templates.keys()) this.#remove(key);
  }

  #templateFor(effect: EffectContent, request: SortedRequest): Template {
    const key = `${identityOf(effect)} ${request.key}`;
    const known = this.#templates.get(key);
    if (known) return known;
    const template = new Template(this.#build(emittersOf(effect)), request);
    this.#makeRoom(template.emitterParts.length);
    template.leaves = !template.isShared;
    this.#templates.set(template.leaves ? `${identityOf(template)}` : key, template);
    return template;
  }

  /** Idle templates go first, and then the effects that were first fired longest ago. */
  #makeRoom(emitters: number): void {
    const { time } = this.#player.simulation;
    const all = [...this.#templates];
    const idle = all.filter(([, { users }]) => !users).sort((a, b) => a[1].idleSince - b[1].idleSince);
    let excess = all.reduce((sum, [, it]) => sum + it.emitterParts.length, emitters) - MAX_TEMPLATE_EMITTERS;
    for (const [i, [key, template]] of idle.entries()) {
      if (excess <= 0 && idle.length - i <= MAX_IDLE_TEMPLATES && time - template.idleSince < IDLE_SECONDS) break;
      excess -= template.emitterParts.length;
      this.#remove(key);
    }
    for (const [key, template] of all) {
      if (excess <= 0) break;
      if (!template.users) continue;
      excess -= template.emitterParts.length;
      template.leaves = true;
      this.#templates.delete(key);
      this.#templates.set(`${identityOf(template)}`, template);
      for (const firing of this.firings) if (firing.template === template) void firing.stop({ immediately: true });
    }
  }

  #remove(key: string): void {
    this.#templates.get(key)!.remove();
    this.#templates.delete(key);
  }

  #start(firing: Firing, binding: Binding): void {
    const { emitters } = firing.template;
    if (!emitters!.length || this.#player.host.reducedMotion) return this.#end(firing);
    firing.copy = this.#copies.start(emitters!, () => {
      for (const { part } of firing.template.built.roots) this.#player.simulation.onEmitterComplete?.(part);
      this.#end(firing);
    });
    firing.write(binding, this.#copies);
    if (!firing.request.follow && !firing.request.target) return;
    this.#following.add(firing);
    firing.follow(this.#copies);
  }

  #end(firing: Firing, error?: unknown): void {
    if (!this.firings.delete(firing)) return;
    const { template } = firing;
    this.#waiting.delete(firing);
    this.#following.delete(firing);
    template.users--;
    template.idleSince = this.#player.simulation.time;
    if (error) firing.reject(error);
    else firing.resolve();
    if (template.users) return;
    const [key] = [...this.#templates].find(([, other]) => other === template)!;
    if (!template.emitters?.length || template.leaves) this.#remove(key);
  }

  readonly #onStop = (firing: Firing, immediately: boolean): void => {
    if (!firing.copy) return this.#end(firing);
    this.#copies.stop(firing.copy, immediately);
    if (this.#reviewing) return;
    // A system that is paused or unseen has no frame in which to find that it is over.
    this.#reviewing = true;
    queueMicrotask(() => {
      const { simulation, host } = this.#player;
      this.#reviewing = false;
      if (simulation.destroyed) return;
      simulation.sync();
      void simulation.settle();
      host.wake();
    });
  };

  readonly #onRefresh = (binding: Binding): void => {
    const copies = this.#copies;
    if (binding !== this.#binding) {
      this.#binding = binding;
      for (const template of this.#templates.values()) if (template.emitters) template.findEmitters(binding);
      const lost = [...this.firings].flatMap(({ copy, template }) => (copy && !template.emitters!.length ? copy : []));
      copies.end(lost);
    }
    copies.attach(binding.program, binding.copyWords);
    for (const firing of this.firings) if (firing.copy) firing.write(binding, copies);
  };
}
