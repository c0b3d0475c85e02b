import { Part, type Colors } from '../modules/base/part.ts';
import { traceDrawing, traceMarks, type LayerDrawing, type Selection } from './drawing.ts';
import { traceRecords } from './records.ts';
import type { Blueprint } from './tracer.ts';

/** A layer, with the particles that it draws. Trails draw those of each particle layer that they cover. */
export interface SceneLayer {
  readonly part: Part;
  readonly drawings: readonly LayerDrawing[];
}

const PARTICLE_LAYER = 'particle-layer';

/** Made out here, since a closure in `traceScene` would keep the first system's parts for good. */
const NO_COLORS: Colors = { isColor: () => false, resolve: () => [0, 0, 0, 0] };

let plainLayer: Part | undefined;

/** The layers in document order, and last a plain one for the particles that no layer was written for. */
export function traceScene(blueprint: Blueprint): SceneLayer[] {
  const { parts, features } = blueprint;
  const layers = parts.filter((part) => part.family!.role === 'layer' || part.module!.record);
  const written = layers.filter((part) => part.element === PARTICLE_LAYER);
  const plain = (plainLayer ??= new Part(PARTICLE_LAYER, NO_COLORS));

  const plainFor = (covering: readonly Part[], selection: Selection = {}): LayerDrawing[] => {
    const except = covering.map((layer) => layer.parent!);
    const emitters = selection.only ? [selection.only] : parts.filter((part) => part.family!.role === 'emitter');
    const needed = emitters.some((emitter) => !except.includes(emitter)) || (features.strays && !selection.only);
    return needed && except.every(Boolean) ? [traceDrawing(blueprint, plain, { ...selection, except })] : [];
  };

  const trailed = (only?: Part): LayerDrawing[] => {
    const covered = written.filter((layer) => !layer.disabled && (!only || !layer.parent || layer.parent === only));
    const own = covered.map((layer) => traceDrawing(blueprint, layer, { only: layer.parent ?? only, smear: true }));
    return [...own, ...plainFor(covered, { only, smear: true })];
  };

  const scene = layers
    .filter((part) => !part.disabled)
    .map((part) => ({
      part,
      drawings:
        part.element === PARTICLE_LAYER
          ? [traceDrawing(blueprint, part, { only: part.parent })]
          : part.module!.marks
            ? [traceMarks(blueprint, part)]
            : part.element === 'particle-trails'
              ? trailed(part.parent)
              : part.module!.record
                ? [traceRecords(blueprint, part)]
                : [],
    }));
  return [
    ...scene,
    ...plainFor([...written, ...layers.filter((part) => part.module!.record)]).map((drawing) => ({
      part: plain,
      drawings: [drawing],
    })),
  ];
}
