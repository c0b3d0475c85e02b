/** Numbers that the host fills and kernels read. Whoever changes them raises the version. */
export interface TableData {
  readonly i32: Int32Array;
  readonly f32: Float32Array;
  version: number;
}

/** A table that can grow. */
export class Table implements TableData {
  i32: Int32Array;
  f32: Float32Array;
  version = 0;
  /** How many numbers were last assigned. */
  used = 0;

  constructor(length: number) {
    this.i32 = new Int32Array(length);
    this.f32 = new Float32Array(this.i32.buffer);
  }

  /** Holds these floats, and zeros after them. Says whether that is a change. */
  assign(numbers: ArrayLike<number>): boolean {
    let same = 0;
    while (same < numbers.length && this.f32[same] === Math.fround(numbers[same])) same++;
    if (same === numbers.length && same === this.used) return false;
    this.reserve(numbers.length + 1);
    this.f32.set(numbers);
    this.f32.fill(0, (this.used = numbers.length));
    this.version++;
    return true;
  }

  /** Grows to at least `length`, keeping what it holds. */
  reserve(length: number): void {
    if (length <= this.i32.length) return;
    const old = this.i32;
    this.i32 = new Int32Array(Math.max(length, old.length * 2));
    this.f32 = new Float32Array(this.i32.buffer);
    this.i32.set(old);
    this.version++;
  }
}
