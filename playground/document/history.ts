import { clamp } from '../clamp.ts';

const MAX_STEPS = 200;

/** States to go back and forth between. */
export class History<State> {
  #states: State[];
  #index = 0;
  #gesture?: string;

  constructor(first: State) {
    this.#states = [first];
  }

  get current(): State {
    return this.#states[this.#index];
  }

  get canUndo(): boolean {
    return this.#index > 0;
  }

  get canRedo(): boolean {
    return this.#index < this.#states.length - 1;
  }

  /** States that follow each other under one `gesture`, such as a drag, are one step until `endGesture()`. */
  push(state: State, gesture?: string): void {
    const continues = gesture !== undefined && gesture === this.#gesture;
    this.#states = [...this.#states.slice(0, this.#index + (continues ? 0 : 1)), state].slice(-MAX_STEPS - 1);
    this.#index = this.#states.length - 1;
    this.#gesture = gesture;
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  /** -1 undoes, and 1 redoes. */
  go(steps: number): void {
    this.endGesture();
    this.#index = clamp(this.#index + steps, 0, this.#states.length - 1);
  }
}
