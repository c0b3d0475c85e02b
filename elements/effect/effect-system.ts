import { apply, inverse } from '../../src/kernel/matrix.ts';
import type { Part } from '../../src/modules/base/part.ts';
import { Settings } from '../../src/modules/base/settings.ts';
import { MOST_FRAGMENTS, PICTURE, gridOf } from '../../src/modules/effects/pieces.ts';
import { viewOf } from '../../src/paint/camera.ts';
import type { Area } from '../../src/program/space.ts';
import type { EffectCanvas } from '../../src/render/effects/effect-view.ts';
import type { Simulation } from '../../src/simulation/simulation.ts';
import { clearPen } from '../../src/textures/clear-pen.ts';
import { inputsOf } from '../../src/trace/host-data.ts';
import { ancestry } from '../base/flat-tree.ts';
import { windowOf } from '../base/nodes.ts';
import { PartElement, parentSystems, findParentSystems, type ParentSystem } from '../base/part-element.ts';
import { create } from '../base/register.ts';
import { toggleStyles } from '../base/style-sheets.ts';
import type { ParticleSystemProperties } from '../generated/properties.ts';
import { ParticleEmitter } from '../particle-emitter.ts';
import { findRenderer } from '../renderer-context.ts';
import { CanvasBox, boxStyles } from '../system/canvas-box.ts';
import { ChildrenList } from '../system/children-list.ts';
import { Connection } from '../system/connection.ts';
import { systemParameters } from '../system/parameters.ts';
import type { PictureSource } from './source.ts';

/** The longest side of the picture's copy, in device pixels. */
const MOST_PIXELS = 4096;

/** The children of a system round the effect that act on its fragments too. */
const BORROWED = ['force-field', 'particle-boundary', 'particle-obstacle'];

/** Sets those properties that differ, since each write wakes the system. */
function assign(element: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values))
    if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
}

/** What an effect needs of a `<particle-system>` round it. */
type OuterSystem = HTMLElement & { readonly simulation?: Simulation } & Partial<ParticleSystemProperties>;

/** The system in an effect's shadow root, laid over its picture. It is paused, and moved to each time that is asked for. */
export class EffectSystem {
  /** The system round the effect, whose world it shares. */
  readonly outer?: OuterSystem;
  readonly #effect: PartElement;
  readonly #part: Part;
  readonly #idleParent: ParentSystem;
  readonly #anchor = document.createElement('div');
  readonly #system = document.createElement('div');
  readonly #settings = new Settings();
  readonly #connection: Connection;
  readonly #emitter = create(ParticleEmitter);
  #time = 0;
  /** Where in the page the picture was when the run began. */
  #origin?: [number, number];

  constructor(effect: PartElement) {
    this.#effect = effect;
    this.#part = effect.enginePart;
    this.outer = ancestry(effect).findLast((node): node is OuterSystem => 'beginEffect' in node);
    const system = this.#system;
    // What overflows a box with layout containment is only ink, so the page can't scroll to it.
    this.#anchor.style.cssText = 'position:absolute;width:0;height:0;contain:layout size;pointer-events:none';
    system.style.cssText = 'position:absolute;left:0;top:0;width:100px;height:100px';
    this.visible = false;
    this.#settings.useTable(systemParameters);
    this.#settings.onChange = () => this.#connection?.host?.simulation.invalidate();
    this.#set({ paused: true, motion: 'always', capacity: MOST_FRAGMENTS });
    assign(this.#emitter, { rate: 0, speed: 0, color: 'white' });
    for (const name of ['particle-complete', 'particle-emitter-complete'])
      system.addEventListener(name, (event) => event.stopPropagation());
    this.#anchor.append(system);
    effect.shadowRoot!.prepend(this.#anchor);
    this.#idleParent = parentSystems.get(effect)!;
    const root = system.attachShadow({ mode: 'open' });
    toggleStyles(root, boxStyles, true);
    const children = new ChildrenList();
    const state = {
      element: Object.assign(system, { flush() {}, report: effect.report.bind(effect) }),
      settings: this.#settings,
      children,
      box: new CanvasBox(root),
      colors: effect.pageColors,
      effect: {},
      stopped: () => false,
      onNear() {},
    };
    this.#connection = new Connection(state, findRenderer(system));
    // For whoever inspects the shadow root.
    Object.assign(system, { id: 'fragments', connection: this.#connection });
    children.run = (work) => this.#connection.call(({ player }) => work(player));
    for (const holder of [effect, system]) parentSystems.set(holder, children);
    findParentSystems();
  }

  set visible(visible: boolean) {
    this.#anchor.style.visibility = visible ? '' : 'hidden';
  }

  /** Draws the effect at a time. `anew`: its settings or its picture may have changed. */
  async draw(source: PictureSource, time: number, anew: boolean): Promise<void> {
    if (anew) this.#origin = undefined;
    const box = this.#place(source);
    if (anew || source.live) this.#paint(source, box);
    if (anew) this.#configure();
    if (anew || time < this.#time) {
      // Whatever is pending must be in place before the fragments are born.
      if (anew) await this.#step(0);
      this.#connection.inTurn((host) => host.restart());
      this.#time = 0;
    }
    const seconds = time - this.#time;
    this.#time = time;
    await this.#step(seconds);
  }

  destroy(): void {
    this.#anchor.remove();
    this.#connection.end();
    this.#part.objects.delete(PICTURE);
    parentSystems.set(this.#effect, this.#idleParent);
    findParentSystems();
  }

  async #step(seconds: number): Promise<void> {
    this.#connection.renderer = findRenderer(this.#system);
    await this.#connection.call(async (host) => {
      if (host.view!.backend.name === 'canvas')
        throw new Error('it needs WebGL2 or WebGPU, so its picture stays plain.');
      if (!host.started) await host.start();
      await host.advance(seconds);
    }, true);
  }

  /** Sets those settings that differ, since each write wakes the system. */
  #set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values))
      if (this.#settings.input(name) !== value) this.#settings.write(name, value);
  }

  #number(name: string): number {
    return this.#part.quantity(name)!.amount;
  }

  #configure(): void {
    const [part, system] = [this.#part, this.#system];
    const [, , width, height] = part.dataTable(PICTURE).f32;
    const box = { width: parseFloat(system.style.width) || width, height: parseFloat(system.style.height) || height };
    const [, , , , columns, rows] = gridOf(part, box, inputsOf(part, box));
    const echoes = part.module!.name === 'ghost';
    // The last echo has faded by the end.
    const emitting = echoes ? this.#number('duration') - this.#number('lifetime') : Infinity;
    this.#set({ seed: this.#number('seed'), runtime: part.value('runtime') });
    assign(this.#emitter, {
      burst: part.module!.spawn ? columns * rows : 0,
      rate: echoes ? 1 / this.#number('interval') : 0,
      limit: echoes ? this.#number('limit') : undefined,
      duration: emitting < Infinity ? Math.max(0, emitting) : 'infinite',
    });
    const borrowed = [...(this.outer?.children ?? [])].flatMap((child) => {
      if (!(child instanceof PartElement && BORROWED.includes(child.enginePart.element))) return [];
      // Our tags may be defined in this document alone.
      const copy = document.importNode(child);
      for (const name of child.enginePart.given)
        if (name in Object.getPrototypeOf(child)) Reflect.set(copy, name, Reflect.get(child, name));
      return [copy];
    });
    for (const child of [...system.children]) if (child !== this.#emitter) child.remove();
    if (!this.#emitter.parentNode) system.append(this.#emitter);
    system.append(...borrowed);
  }

  /** Lays the system over the picture, tells the effect where that is in the world, and gives its box in the window. */
  #place(source: PictureSource): Area {
    const { outer } = this;
    const { style } = this.#system;
    const picture = source.box();
    const anchor = this.#anchor.getBoundingClientRect();
    // An ancestor's transform scales the system too.
    const ratio = this.#system.getBoundingClientRect().width / parseFloat(style.width) || 1;
    const scale = Math.abs(ratio - 1) < 1e-3 ? 1 : ratio;
    const margin = inputsOf(this.#part, picture).number('margin') * scale;
    const [across, down] = [picture.width, picture.height].map((side) => Math.ceil(side + 2 * margin) || 1);
    const area = outer?.shadowRoot!.firstElementChild!.getBoundingClientRect() ?? {
      x: picture.x - margin,
      y: picture.y - margin,
      width: across,
      height: down,
    };
    const [width, height] = [area.width / scale, area.height / scale];
    style.left = `${(area.x - anchor.x) / scale}px`;
    style.top = `${(area.y - anchor.y) / scale}px`;
    style.width = `${width}px`;
    style.height = `${height}px`;

    // Echoes stay where they were in the page, so the view follows the picture through their world.
    const inPage: [number, number] = [picture.x + scrollX, picture.y + scrollY];
    const origin = this.#part.module!.name === 'ghost' ? (this.#origin ??= inPage) : inPage;
    const setting = (name: 'cameraX' | 'cameraY' | 'zoom'): number | undefined =>
      outer && (parseFloat(`${outer[name]}`) || 0);
    const cameraX = setting('cameraX') ?? (inPage[0] - origin[0]) / scale;
    const cameraY = setting('cameraY') ?? (inPage[1] - origin[1]) / scale;
    const zoom = setting('zoom') ?? 1;
    this.#set({ cameraX, cameraY, zoom });
    this.#part.setData(PICTURE, [
      ...apply(
        inverse(viewOf({ x: cameraX, y: cameraY, zoom }, { width, height })),
        (picture.x - area.x) / scale,
        (picture.y - area.y) / scale,
      ),
      picture.width / scale / zoom,
      picture.height / scale / zoom,
    ]);
    return picture;
  }

  #paint(source: PictureSource, box: Area): void {
    const { devicePixelRatio, visualViewport } = windowOf(this.#effect);
    const pinch = Math.max(1, visualViewport?.scale ?? 1);
    const scale = Math.min(devicePixelRatio * pinch, MOST_PIXELS / Math.max(box.width, box.height));
    const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * scale)));
    let raster = this.#part.objects.get(PICTURE) as EffectCanvas | undefined;
    if (raster?.canvas.width !== width || raster.canvas.height !== height) {
      raster = { canvas: Object.assign(document.createElement('canvas'), { width, height }), version: 0 };
      this.#part.objects.set(PICTURE, raster);
    }
    const context = raster.canvas.getContext('2d')!;
    clearPen(context);
    source.paint(context);
    raster.version++;
  }
}
