import { isSilent } from '../src/modules/emitters/counts.ts';
import type { ControllerLoader } from '../src/player/controller.ts';
import { loadEmitterPreset } from '../src/player/controllers/loaders.ts';
import { checkCount } from '../src/runtime/checks.ts';
import { loadBuilder } from './base/builder.ts';
import { PartElement } from './base/part-element.ts';
import { spotOf, type Place } from './base/places.ts';
import type { ParticleEmitterProperties } from './generated/properties.ts';

export interface ParticleEmitter extends ParticleEmitterProperties {}

export interface EmitOptions {
  /** Where to emit, in place of the emitter's own position. */
  readonly at?: Place;
}

const loadBoxes: ControllerLoader = () => import('./controllers/boxes.ts');
const loadTrigger: ControllerLoader = () => import('./controllers/trigger.ts');
const loadPreset: ControllerLoader = async () => (await Promise.all([loadEmitterPreset(), loadBuilder()]))[0];

/**
 * Gives birth to particles, and gives them their looks for as long as they live. A force, a behaviour or a layer inside
 * it applies to its particles alone.
 *
 * @slot - Forces, behaviours and layers for its particles.
 * @fires {CustomEvent} particle-emitter-complete - It has no more to emit, and the last of its particles has died.
 * @fires {ParticleErrorEvent} particle-error - An attribute is bad, or an image failed to load.
 */
export class ParticleEmitter extends PartElement {
  static override readonly tag = 'particle-emitter';

  /** Emits `count` particles at once. It resolves when the last of them has died. */
  async emit(count: number = 1, { at }: EmitOptions = {}): Promise<void> {
    checkCount(count);
    if (!this.parentSystem) throw new Error(`<${this.localName}> must be inside a system in a document to emit.`);
    const spot = spotOf(at);
    await this.parentSystem.run(({ simulation, host }) => {
      const place = at == null ? undefined : host.page.locate(at, spot, 'emit: `at`');
      host.wake();
      return host.reducedMotion ? undefined : simulation.emit(this.settings, count, place);
    });
  }

  /** Runs its schedule from the beginning: its delay, its burst and its rate. */
  start(): void {
    this.stopped = false;
    void Promise.resolve(
      this.parentSystem?.run(({ simulation, host }) => host.reducedMotion || simulation.start(this.settings)),
    ).catch(() => {});
  }

  /** Ends its emission, and lets its particles finish. */
  stop(): void {
    this.stopped = true;
  }

  protected override get wantedControllers(): ControllerLoader[] {
    const part = this.settings;
    return [
      part.module?.name === 'element' ? [loadBoxes] : [],
      part.value('trigger') ? [loadTrigger] : [],
      part.value('preset') ? [loadPreset] : [],
    ].flat();
  }

  protected override read(name: string): unknown {
    const silent = name === 'rate' && this.settings.input(name) === undefined && isSilent(this.settings);
    return silent ? 0 : super.read(name);
  }
}
