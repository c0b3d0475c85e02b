import type { Matrix } from '../../src/kernel/matrix.ts';
import { viewOf, type Camera } from '../../src/render/camera.ts';
import type { Simulation } from '../../src/runtime/simulation.ts';
import { resolve } from '../../src/runtime/trace/resources.ts';
import { Page } from './page.ts';
import type { Show } from './show.ts';
import type { Venue } from './visit.ts';

/** Keeps a simulation up to date with the page: its box, its children, its camera, the pointer and the theme. */
export class Senses {
  readonly camera: Camera = { x: 0, y: 0, zoom: 1 };
  readonly page: Page;
  /** Changes the camera, after the system's attributes have set it. */
  steer?: (camera: Camera) => void;
  readonly #venue: Venue;
  readonly #simulation: Simulation;
  #lookers?: Venue['members']['elements'];

  constructor(venue: Venue, simulation: Simulation) {
    this.#venue = venue;
    this.#simulation = simulation;
    this.page = new Page(venue.frame.element, simulation.box, this.camera);
  }

  /** Applies the changes to attributes that wait for a microtask, and gives what is still loading. */
  flush(): Promise<unknown>[] {
    const { element, members, stock } = this.#venue;
    element.flush();
    members.flush();
    return [...members.loading, stock.loading ?? []].flat();
  }

  /** From the world to the system's box. */
  get view(): Matrix {
    return viewOf(this.camera, this.#simulation.box);
  }

  /** Tells what follows or aims at a scene layer that it has moved. */
  senseLayer(layer: Element): void {
    this.#lookers ??= this.#venue.members.elements.filter((member) => !member.enginePart.family?.scene);
    for (const member of this.#lookers) if (member.looksAt(layer)) member.sensePage(this.page);
  }

  measure(): void {
    const [width, height] = this.#venue.frame.measure();
    // A box that is hidden keeps the size that it had, so that nothing is squeezed to a point.
    if (width && height) {
      this.#simulation.resize(width, height);
      this.#simulation.held = false;
    }
    this.page.forgetLayout();
  }

  refreshColors(): void {
    this.#venue.colors.refresh();
    for (const member of this.#venue.members.elements) member.pageColors.refresh();
  }

  /** Moves the camera to where the system's attributes have it. */
  aim(): void {
    const { camera, page } = this;
    const { settings } = this.#venue;
    const x = resolve(settings.quantity('cameraX')!, 'x', this.#simulation.box);
    const y = resolve(settings.quantity('cameraY')!, 'y', this.#simulation.box);
    const zoom = settings.quantity('zoom')!.amount;
    if (this.steer || x !== camera.x || y !== camera.y || zoom !== camera.zoom) {
      Object.assign(camera, { x, y, zoom });
      this.steer?.(camera);
      page.forget();
    }
  }

  /** What is done before every frame. */
  sense(show: Show): void {
    const { page } = this;
    const simulation = this.#simulation;
    const { members } = this.#venue;
    const parts = members.takeParts();
    this.#lookers = undefined;
    if (parts) simulation.setParts(parts);
    this.aim();
    const { pointer } = page;
    if (pointer) {
      simulation.pointer.x = pointer.x;
      simulation.pointer.y = pointer.y;
    }
    for (let i = 0; i < members.elements.length; i++) {
      const { list } = members.elements[i].controllers;
      for (let k = 0; k < list.length; k++) list[k].place?.(show);
    }
    for (let i = 0; i < members.elements.length; i++) members.elements[i].sensePage(page);
    // After all the places are known, since a controller may have an emitter emit.
    for (let i = 0; i < members.elements.length; i++) {
      const { list } = members.elements[i].controllers;
      for (let k = 0; k < list.length; k++) list[k].sense?.(show);
    }
  }
}
