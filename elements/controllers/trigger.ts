import { outsideZone } from '../../src/platform/clock.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { ancestry } from '../base/flat-tree.ts';
import { parentSystems, type PartElement } from '../base/part-element.ts';
import { isPointed, spotOf, type Spot } from '../base/places.ts';
import type BoxesController from './boxes.ts';

/** Fires an emitter on DOM events. It listens at the roots, so it hears of elements that come later, and of events that don't bubble. */
export default class TriggerController implements Controller<PageView> {
  readonly #host: ElementHost;
  #listening?: AbortController;
  #last?: Event;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  update(): void {
    const { element, part } = this.#host;
    this.destroy();
    const { signal } = (this.#listening = new AbortController());
    const roots = new Set(ancestry(element).map((node) => node.getRootNode()));
    for (const type of part.value<'text'>('trigger')!.split(/[\s,]+/)) {
      for (const root of roots)
        outsideZone(() => root.addEventListener(type, this.#onEvent, { capture: true, passive: true, signal }));
    }
  }

  destroy(): void {
    this.#listening?.abort();
  }

  readonly #onEvent = (event: Event): void => {
    const { element, part, target, run } = this.#host;
    if (event === this.#last || part.disabled) return;
    const path = event.composedPath();
    // An event that doesn't bubble, such as pointerenter, counts for its target alone. The innermost match is the source.
    const reached = event.bubbles ? path : [path[0], event.target];
    const named = target('for').all;
    const source = reached.find((node): node is Element => named.includes(node as Element));
    const system = ancestry(element).findLast((node) => parentSystems.has(node));
    const pointed = isPointed(event) || 'changedTouches' in event;
    // A click that is made with a key is at the element that has the focus.
    const keyed = event.type === 'click' && event.isTrusted;
    // A system that lies over or under the page is never an event's target, so it is its box that counts.
    if (part.value('for') ? !source : !system || !(pointed || keyed || path.includes(system))) return;
    this.#last = event;
    const spot = source || pointed || keyed ? spotOf(source ?? event) : undefined;
    run((player) => this.#fire(player, source, spot));
  };

  #fire({ host: { page, reducedMotion }, simulation }: PagePlayer, source?: Element, spot?: Spot): void {
    const { element, part } = this.#host;
    if (reducedMotion || (!source && spot && !page.contains(spot.clientX, spot.clientY))) return;
    const placed = ['x', 'y', 'follow'].some((name) => part.input(name) !== undefined);
    const at = placed ? undefined : (page.boxOf(source) ?? (spot && page.spotToWorld(spot)));
    const boxes = (element as PartElement).member.controllers.list.find(
      (controller): controller is BoxesController => 'single' in controller,
    );
    boxes?.single(source);
    simulation.trigger(part, at);
  }
}
