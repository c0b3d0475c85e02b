import type { Matrix } from '../kernel/matrix.ts';
import type { Colors, Part } from '../modules/base/part.ts';
import { viewOf, type Camera } from '../paint/camera.ts';
import { Particles } from '../simulation/editing/particles.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { resolve } from '../trace/resources.ts';
import type { PlayerHost, PlayerState } from './host.ts';
import type { Member } from './member.ts';

/** What keeps a player's fired effects. It is made when the first is fired. */
export interface FiredKeeper {
  readonly busy: boolean;
  sense(): void;
  restart(): void;
  destroy(): void;
}

const isBusy = ({ controllers }: Member): boolean => controllers.list.some((controller) => controller.busy);

/** One running effect: its simulation, its members and their controllers, its camera, and what has been fired in it. */
export class Player<Host extends PlayerHost = PlayerHost> implements PlayerState<Host> {
  readonly host: Host;
  readonly simulation: Simulation;
  readonly particles: Particles;
  readonly colors: Colors;
  readonly camera: Camera = { x: 0, y: 0, zoom: 1 };
  steer?: (camera: Camera) => void;
  /** Called when the camera may have moved. */
  onAim?: () => void;
  fired?: FiredKeeper;
  /** In document order. */
  members: readonly Member[] = [];

  /** The simulation's settings have at least `playerParameters`. */
  constructor(host: Host, simulation: Simulation, colors: Colors) {
    this.host = host;
    this.simulation = simulation;
    this.colors = colors;
    this.particles = new Particles(simulation, colors);
  }

  get view(): Matrix {
    return viewOf(this.camera, this.simulation.box);
  }

  /** Whether time would change anything. */
  get busy(): boolean {
    return this.simulation.busy || !!this.fired?.busy || this.members.some(isBusy);
  }

  /** Takes its members, whose parts know what they are inside. */
  setMembers(members: readonly Member[]): void {
    this.members = members;
    this.simulation.setParts(members.map(({ part }) => part));
  }

  memberOf(part: Part): Member | undefined {
    return this.members.find((member) => member.part === part);
  }

  aim(): void {
    const { camera } = this;
    const { settings, box } = this.simulation;
    const x = resolve(settings.quantity('cameraX')!, 'x', box);
    const y = resolve(settings.quantity('cameraY')!, 'y', box);
    const zoom = settings.quantity('zoom')!.amount;
    if (!this.steer && x === camera.x && y === camera.y && zoom === camera.zoom) return;
    Object.assign(camera, { x, y, zoom });
    this.steer?.(camera);
    this.onAim?.();
  }

  /** Brings the simulation up to date with its host. It is done before every frame. */
  sense(): void {
    const { members, simulation } = this;
    this.aim();
    const pointer = this.host.input?.pointers.at(-1);
    if (pointer) {
      simulation.pointer.x = pointer.x;
      simulation.pointer.y = pointer.y;
    }
    for (let i = 0; i < members.length; i++) {
      const { list } = members[i].controllers;
      for (let k = 0; k < list.length; k++) list[k].place?.(this);
    }
    for (let i = 0; i < members.length; i++) members[i].owner.locate(this);
    // After all the places are known, since a controller may have an emitter emit.
    for (let i = 0; i < members.length; i++) {
      const { list } = members[i].controllers;
      for (let k = 0; k < list.length; k++) list[k].sense?.(this);
    }
    this.fired?.sense();
  }

  /** Tells the controllers of a new start, once the simulation has had one. */
  onRestart(): void {
    this.fired?.restart();
    for (const { controllers } of this.members) for (const controller of controllers.list) controller.restart?.();
  }

  /** Ends what has been fired. The simulation is its host's to destroy. */
  destroy(): void {
    this.fired?.destroy();
  }
}
