import { createKernel, record } from '../kernel/kernel.ts';
import type { Part } from '../modules/base/part.ts';
import { RECORDS } from '../program/tables.ts';
import { LEAD } from '../program/uniforms.ts';
import { rewind, type LayerDrawing } from './drawing.ts';
import { spins } from './step.ts';
import { Tracer, type Blueprint } from './tracer.ts';
import { uniform } from './uniforms.ts';

/** A layer whose module writes its own record. It sees particles unprojected, and one that isn't shown as dead. */
export function traceRecords(blueprint: Blueprint, layer: Part): LayerDrawing {
  const tracer = new Tracer(blueprint, { only: layer.parent });
  const { p } = tracer;
  const passes = (tracer.passes = []);
  const shown = rewind(tracer);
  tracer.run('appearance');
  p.kill((layer.parent ? shown.and(new Tracer(blueprint).isFrom(layer.parent)) : shown).not());
  if (spins(blueprint)) p.rotation = p.rotation.add(p.get('turn')).sub(p.spin.mul(uniform(LEAD)));
  let kernel;
  tracer.withPart(layer, (params, context) => {
    kernel = createKernel([record(RECORDS, layer.module!.record!(p, params, context))]);
  });
  return { layer, passes: blueprint.resources.passes(passes), shapes: [], kernel };
}
