import { evaluate } from '../kernel/evaluate.ts';
import type { Part } from '../modules/base/part.ts';
import { isLuminous, type Blend } from '../modules/layers/particle-layer.ts';
import { LOOK_WORDS } from '../program/looks.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { Atlas, usersOf } from '../textures/atlas.ts';
import type { Images } from '../textures/images.ts';
import type { LayerDrawing } from '../trace/drawing.ts';
import type { SceneLayer } from '../trace/scene.ts';
import { leavesOf } from '../values/inspect.ts';
import type { Framing, Layers } from '../view/view.ts';
import { paintLinks, paintRibbons } from './marks.ts';
import { paintParticles, type PaintSettings } from './particles.ts';
import { Stamps } from './stamps.ts';
import { Trails } from './trails.ts';

const OPERATIONS: Record<Blend, GlobalCompositeOperation> = {
  normal: 'source-over',
  add: 'lighter',
  multiply: 'multiply',
  screen: 'screen',
};
const MARKS = new Map([
  ['particle-links', paintLinks],
  ['particle-ribbons', paintRibbons],
]);
const [PARTICLES, TRAILS] = ['particle-layer', 'particle-trails'];

/** What of a layer or a filter only a GPU can draw, if anything. */
function shortfallOf(part: Part): string | undefined {
  const tag = `<${part.element}>`;
  if (part.element === TRAILS) return part.quantity('diffuse')!.amount ? `the diffuse of ${tag}` : undefined;
  if (part.element !== PARTICLES) return MARKS.has(part.element) ? undefined : tag;
  if (part.value('shape') === 'liquid') return `the liquid surface of ${tag}`;
  return part.shader && `the shader of ${tag}`;
}

/** The layers of one simulation, painted on a 2D canvas. */
export class CanvasLayers implements Layers {
  onLoad?: () => void;
  onError?: Layers['onError'];
  readonly #simulation: Simulation;
  readonly #atlas: Atlas;
  readonly #stamps = new Stamps();
  readonly #trails = new Map<Part, Trails>();
  /** What has been named as left out. */
  readonly #told = new Set<string>();
  #clearings = 0;
  #pixels = 1;

  constructor(simulation: Simulation, images: Images, maxSize: number) {
    this.#simulation = simulation;
    this.#atlas = new Atlas(images, maxSize);
    this.#atlas.onLoad = () => this.onLoad?.();
    this.#atlas.onError = (url, message) => {
      for (const [part, name] of usersOf(simulation.parts, url)) this.onError?.(part, name, message);
    };
  }

  get busy(): boolean {
    return [...this.#trails.values()].some(({ busy }) => busy);
  }

  get awaitsCode(): boolean {
    return this.#atlas.awaitsCode;
  }

  get memory(): number {
    return Math.max(0, ...[...this.#trails.values()].map(({ memory }) => memory));
  }

  async load(): Promise<void> {
    this.#atlas.update(this.#simulation.binding, this.#pixels);
    await this.#atlas.settled;
  }

  /** Brings the images and the trails up to a frame. `elapsed` is the simulated time since the last. */
  update(elapsed: number, framing: Framing): void {
    const { binding, clearings } = this.#simulation;
    this.#pixels = framing.pixels;
    this.#atlas.update(binding, framing.pixels);
    this.#stamps.atlas = this.#atlas.canvas;
    for (const [part, trails] of this.#trails) {
      if (clearings !== this.#clearings) trails.forget();
      if (binding.scene.some((layer) => layer.part === part)) continue;
      trails.destroy();
      this.#trails.delete(part);
    }
    this.#clearings = clearings;
    for (const layer of binding.scene) if (layer.part.element === TRAILS) this.#trail(layer, elapsed, framing);
  }

  paint(pen: CanvasRenderingContext2D, elapsed: number, framing: Framing): void {
    const simulation = this.#simulation;
    for (const { part, drawings } of simulation.binding.scene) {
      const [drawing] = drawings;
      const paintMarks = MARKS.get(part.element);
      if (!paintMarks && part.element !== PARTICLES && part.element !== TRAILS) continue;
      const blend = (drawing?.layer.value('blend') ?? 'normal') as Blend;
      pen.globalCompositeOperation = OPERATIONS[blend];
      if (paintMarks) paintMarks(pen, simulation.draw(drawing, elapsed), isLuminous(blend), framing);
      else if (part.element === PARTICLES) this.#stamp(pen, drawing, elapsed, framing);
      else this.#trails.get(part)!.paint(pen, part.quantity('opacity')!.amount, framing);
    }
    this.#tellOfShortfalls();
  }

  destroy(): void {
    for (const trails of this.#trails.values()) trails.destroy();
    this.#stamps.clear();
    this.#atlas.destroy();
    this.onLoad = this.onError = undefined;
  }

  #trail({ part, drawings }: SceneLayer, elapsed: number, framing: Framing): void {
    if (!this.#trails.has(part)) this.#trails.set(part, new Trails());
    this.#trails.get(part)!.advance(elapsed, part.quantity('decay')!.amount, framing, (pen, keep) => {
      // A GPU keeps the brighter of a trail and a new stamp of light, and a canvas can't. So the stamps that fall on one
      // pixel share its brightness.
      const share: PaintSettings['weigh'] = ({ tail, width }) => Math.max(1 - keep, tail / (tail + width / 2));
      const counts = drawings.map((drawing) =>
        this.#stamp(pen, drawing, elapsed, framing, isLuminous(drawing.layer.value('blend')) ? share : undefined),
      );
      return counts.some(Boolean);
    });
  }

  /** Gives the number of records. */
  #stamp(
    pen: CanvasRenderingContext2D,
    drawing: LayerDrawing,
    elapsed: number,
    framing: Framing,
    weigh?: PaintSettings['weigh'],
  ): number {
    const simulation = this.#simulation;
    const records = simulation.draw(drawing, elapsed);
    if (!records.count) return 0;
    const common = drawing.common && evaluate(drawing.common, simulation.program.tables).i32;
    paintParticles(pen, records, common, { ...this.#styleOf(drawing.layer), weigh }, this.#stamps, framing);
    return records.count;
  }

  #styleOf(layer: Part): PaintSettings {
    const { names, i32 } = this.#simulation.binding.looks;
    const at = names.indexOf(leavesOf(layer.value<'texture'>('mask'))[0]) * LOOK_WORDS;
    const mask = at < 0 ? undefined : { shape: i32[at] & 255, from: i32[at + 1], to: i32[at + 2] };
    const [sides, thickness] = [layer.quantity('sides')?.amount, layer.quantity('thickness')?.amount];
    const luminous = isLuminous(layer.value('blend'));
    return {
      sides,
      thickness,
      mask,
      luminous,
      key: [sides, thickness, luminous, mask?.shape, mask?.from, mask?.to].join(),
      // An anchor that differs between particles is already in their records.
      anchorX: layer.quantity('anchorX')?.amount ?? 0.5,
      anchorY: layer.quantity('anchorY')?.amount ?? 0.5,
      roundPixels: !!layer.value('roundPixels'),
    };
  }

  #tellOfShortfalls(): void {
    const { binding, parts } = this.#simulation;
    const filters = parts.filter((part) => part.element === 'particle-filter' && !part.disabled);
    const untold = [...binding.scene.map(({ part }) => part), ...filters].filter((part) => {
      const shortfall = shortfallOf(part);
      return shortfall && !this.#told.has(shortfall);
    });
    if (!untold.length) return;
    const names = [...new Set(untold.map((part) => shortfallOf(part)!))];
    for (const name of names) this.#told.add(name);
    const message = `the 2D painter leaves out what needs WebGL2 or WebGPU: ${names.join(', ')}.`;
    // Not at once, since a listener may edit the system that is being drawn.
    queueMicrotask(() => this.onError?.(untold[0], undefined, message));
  }
}
