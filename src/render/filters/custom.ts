import type { Filter } from 'pixi.js';
import type { Gpu } from '../backends/gpu.ts';
import type { FilterStep, FilterHost } from './filter-step.ts';

/** Pixi would skip every filter of the container, and say nothing. */
function objection(filter: Filter, gpu: Gpu): string | undefined {
  if (typeof filter.apply !== 'function' || typeof filter.compatibleRenderers !== 'number')
    return 'expected a Pixi Filter, set by script.';
  if (!filter.resources) return 'this filter has been destroyed.';
  if (!(filter.compatibleRenderers & gpu.pixi.type))
    return `this filter has no ${gpu.name === 'webgl' ? 'glProgram' : 'gpuProgram'}, which the ${gpu.name} back end needs.`;
  if (filter.blendRequired) return "a filter that reads what is behind it (blendRequired) can't be used.";
  return undefined;
}

/** A script's filter, which stays the script's to destroy. */
export function custom({ gpu }: FilterHost): FilterStep {
  let filter: Filter | undefined;
  let reported: unknown;
  return {
    update(part, frame) {
      filter = part.objects.get('filter') as Filter | undefined;
      if (filter === undefined) return undefined;
      const problem = objection(filter, gpu);
      if (problem && reported !== filter) frame.fail(part, 'filter', problem);
      reported = problem && filter;
      return problem || !filter.enabled ? undefined : filter.padding;
    },
    apply: (system, input, output, clear) => filter!.apply(system, input, output, clear),
    destroy: () => (filter = undefined),
  };
}
