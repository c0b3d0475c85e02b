/** Keeps the values that were asked for most recently. */
export class RecentCache<Value> {
  readonly #values = new Map<string, Value>();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  has(key: string): boolean {
    return this.#values.has(key);
  }

  get(key: string, create: () => Value): Value {
    const value = this.#values.has(key) ? (this.#values.get(key) as Value) : create();
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#size) this.#values.delete(this.#values.keys().next().value!);
    return value;
  }
}
