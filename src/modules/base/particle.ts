import { packColor, unpackColor, type Color } from '../../kernel/color.ts';
import { bool, float, int, type Bool, type Float, type FloatLike, type Int } from '../../kernel/graph.ts';
import { vec2, type Vec2 } from '../../kernel/vec2.ts';
import { DEAD, HIT, PINNED, isTrait, ownBit } from '../../program/tag.ts';
import { DEPTH, FORCES, NUMBERS } from './columns.ts';

/** Where a particle's values come from until a phase sets them. All are bits. */
export interface Origin {
  read(name: string, p: Particle): Int;
  /** The colour, before it is rounded to bytes. */
  color(p: Particle): Color;
  drawnAt(at: Vec2, earlier: Float): Vec2;
  /** Whether any particle of the system may be pinned. */
  readonly pins: boolean;
  /** Whether the system has a third dimension, and whether it has sub-emitters. */
  readonly depth: boolean;
  readonly events: boolean;
}

/** One particle while its modules are traced. Reading gives graph nodes, and writing records what to store. */
export class Particle {
  declare x: Float;
  declare y: Float;
  /** How far behind the page it is. In a flat system `z` and `vz` are 0 whatever is written, and cost nothing. */
  declare z: Float;
  declare vz: Float;
  declare vx: Float;
  declare vy: Float;
  /** Seconds. */
  declare age: Float;
  declare lifetime: Float;
  /** The diameter. */
  declare size: Float;
  declare mass: Float;
  declare opacity: Float;
  /** Degrees, not counting what `spin` has added. */
  declare rotation: Float;
  /** Degrees a second. */
  declare spin: Float;

  static {
    for (const name of NUMBERS) {
      Object.defineProperty(this.prototype, name, {
        get(this: Particle) {
          return this.get(name);
        },
        set(this: Particle, value: FloatLike) {
          this.set(name, value);
        },
      });
    }
  }

  /** What has been written, as bits. @internal */
  changes = new Map<string, Int>();
  /** Where what is written now is kept: all the conditions of `when` that are in force. @internal */
  mask = bool(true);
  /** Whether a soft constraint has pushed it in this pass. A wall then holds it, and doesn't bounce it. @internal */
  pressed = bool(false);
  /** The way out of the emitter's shape at its birthplace, if the shape has said. */
  normal?: Vec2;
  /** The degrees by which a solid shape tilts its aim out of the page's plane. @internal */
  elevation?: Float;
  readonly #origin: Origin;
  #weight = float(1);

  /** @internal */
  constructor(origin: Origin) {
    this.#origin = origin;
  }

  /** @internal */
  getBits(name: string): Int {
    if (DEPTH.includes(name) && !this.#origin.depth) return int(0);
    return this.changes.get(name) ?? this.#origin.read(name, this);
  }

  /** @internal */
  setBits(name: string, value: Int): void {
    if (DEPTH.includes(name) && !this.#origin.depth) return;
    this.changes.set(name, value);
    if (isTrait(name)) this.setBits('tag', this.getBits('tag').or(ownBit(name)));
  }

  /** The value in a column, such as one that the module declares. */
  get(name: string): Float {
    return this.getBits(name).asFloat();
  }

  set(name: string, value: FloatLike): void {
    this.setBits(name, float(value).bits());
  }

  /** Whether its system has depth. */
  get deep(): boolean {
    return this.#origin.depth;
  }

  get id(): Int {
    return this.getBits('id');
  }

  get position(): Vec2 {
    return vec2(this.x, this.y);
  }

  set position({ x, y }: Vec2) {
    [this.x, this.y] = [x, y];
  }

  get velocity(): Vec2 {
    return vec2(this.vx, this.vy);
  }

  set velocity({ x, y }: Vec2) {
    [this.vx, this.vy] = [x, y];
  }

  /** Where it was when the step began. */
  get lastPosition(): Vec2 {
    return vec2(this.get('lastX'), this.get('lastY'));
  }

  /** @internal */
  set lastPosition({ x, y }: Vec2) {
    this.set('lastX', x);
    this.set('lastY', y);
  }

  /** Where it is drawn while it is `at` a place, `earlier` seconds before the end of the step. @internal */
  drawnAt(at: Vec2, earlier: FloatLike = 0): Vec2 {
    return this.#origin.drawnAt(at, float(earlier));
  }

  /** The sum of this step's forces so far. */
  get acceleration(): Vec2 {
    return vec2(this.get('ax'), this.get('ay'));
  }

  get color(): Color {
    return this.changes.has('color') ? unpackColor(this.getBits('color')) : this.#origin.color(this);
  }

  set color(value: Color) {
    this.setBits('color', packColor(value));
  }

  /** Multiplies its drawn width and height. It is for the `appearance` phase. */
  get scale(): Vec2 {
    return vec2(this.get('scaleX'), this.get('scaleY'));
  }

  set scale({ x, y }: Vec2) {
    this.set('scaleX', x);
    this.set('scaleY', y);
  }

  get radius(): Float {
    return this.size.mul(0.5);
  }

  /** From 0 at birth to 1 at death. */
  get life(): Float {
    return this.age.div(this.lifetime.max(1e-9)).clamp();
  }

  get alive(): Bool {
    return this.getBits('tag').has(DEAD).not();
  }

  get pinned(): Bool {
    return this.#origin.pins ? this.getBits('tag').has(PINNED) : bool(false);
  }

  /** Adds an acceleration, in px/s². */
  accelerate(by: Vec2, z: FloatLike = 0): void {
    this.#gain('az', z);
    this.#gain('ax', by.x);
    this.#gain('ay', by.y);
  }

  /** Adds dv/dt = −rate·v. It is solved for the whole step, so any rate is stable. */
  damp(rate: FloatLike): void {
    this.#gain('drag', rate);
  }

  /** Adds a = stiffness·(target − position). It is solved for the whole step, so any stiffness is stable. */
  pull(target: Vec2, stiffness: FloatLike, z: FloatLike = 0): void {
    this.accelerate(target.sub(this.lastPosition).mul(stiffness), float(z).sub(this.get('lastZ')).mul(stiffness));
    this.#gain('stiffness', stiffness);
  }

  /** Moves it without a path, so that nothing is drawn on the way. */
  teleport(by: Vec2): void {
    this.position = this.position.add(by);
    this.lastPosition = this.lastPosition.add(by);
  }

  kill(condition: Bool = bool(true)): void {
    this.setBits('tag', this.getBits('tag').or(condition.selectInt(DEAD, 0)));
  }

  /** Says that it has collided, for sub-emitters with `on="collision"`. */
  hit(condition: Bool = bool(true)): void {
    if (this.#origin.events) this.setBits('tag', this.getBits('tag').or(condition.selectInt(HIT, 0)));
  }

  /** Keeps what `body` writes only where `condition` holds. */
  when(condition: Bool, body: () => void): void {
    const [before, outer] = [new Map(this.changes), this.mask];
    this.mask = outer.and(condition);
    body();
    this.mask = outer;
    const after = this.changes;
    this.changes = before;
    const merged = [...after].map(([name, value]) => [name, condition.selectInt(value, this.getBits(name))] as const);
    this.changes = new Map(merged);
  }

  /** Scales the forces that `body` adds. Its other writes are kept where the weight is above 0. @internal */
  weighted(weight: Float, body: () => void): void {
    const outer = this.#weight;
    const before = new Map(this.changes);
    this.#weight = outer.mul(weight);
    body();
    this.#weight = outer;
    const written = [...this.changes].filter(([name, value]) => before.get(name) !== value && !FORCES.includes(name));
    for (const [name] of written) {
      if (before.has(name)) this.changes.set(name, before.get(name)!);
      else this.changes.delete(name);
    }
    this.when(weight.gt(0), () => written.forEach(([name, value]) => this.changes.set(name, value)));
  }

  #gain(name: string, amount: FloatLike): void {
    this.set(name, this.get(name).add(this.#weight.mul(amount)));
  }
}
