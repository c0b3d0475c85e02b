/** Numbers that the host fills and kernels read. Whoever changes them raises the version. */
export class Table {
  i32: Int32Array;
  f32: Float32Array;
  version = 0;

  constructor(length: number) {
    this.i32 = new Int32Array(length);
    this.f32 = new Float32Array(this.i32.buffer);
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
