import { backend, renderer } from '../elements/mount.js';
import { brokenFields } from './attributes.js';
import { PICTURE } from './attributes-texts.js';
import { takeFaults } from './edits-faults.js';

const system = (id, more, inside) =>
  `<particle-system id="${id}" seed="1" capacity="300" style="width: 80px; height: 60px" ${more}>${inside}</particle-system>`;
const emitter = (id) => `<particle-emitter id="${id}" burst="12" rate="40" lifetime="0.1..1"></particle-emitter>`;
const host = (id) =>
  `<div id="${id}"><template shadowrootmode="open" shadowrootserializable><slot></slot></template></div>`;

const START = `${system('s0', 'paused', emitter('e0') + host('h0'))}${system('s1', '', emitter('e1'))}${host('h1')}
  <particle-renderer id="r" backend="${backend}"></particle-renderer><p id="card" style="width: 30px">A card</p>`;

/** Calls that are refused for a reason that the caller can see. */
const REFUSAL = /must be in|left the page|later load|not a format|isn't an effect|known format/;

// A system that is never shown keeps the renderer's context, which is slow to make, and whose end would hide a leak.
renderer.append(Object.assign(document.createElement('particle-system'), { hidden: true }));

/** Two systems, with places to move them and their children to, and a record of what is done there. */
export class World {
  log = [];
  faults = [];
  picture = PICTURE;
  holder = document.createElement('div');
  #calls = [];

  /** `clocks` has `frames` and `runOutTimers`. */
  constructor(clocks, markup = START) {
    Object.assign(this, clocks);
    this.holder.setHTMLUnsafe(markup);
    const all = (root) =>
      [...root.querySelectorAll('*')].flatMap((it) => [it, ...(it.shadowRoot?.serializable ? all(it.shadowRoot) : [])]);
    const named = (pattern) =>
      all(this.holder)
        .filter(({ id }) => pattern.test(id))
        .sort((a, b) => a.id.localeCompare(b.id));
    [this.systems, this.children, this.hosts] = [/^s\d/, /^e\d/, /^h\d/].map(named);
    this.places = [this.holder, ...named(/^r$/), ...this.hosts.flatMap((it) => [it, it.shadowRoot]), ...this.systems];
    renderer.append(this.holder);
  }

  get ours() {
    return [...this.systems, ...this.children];
  }

  get movable() {
    return [...this.ours, ...this.hosts];
  }

  get containers() {
    return [...this.places, ...this.children];
  }

  create(tag) {
    const element = Object.assign(document.createElement(tag), { id: `e${this.children.length}` });
    this.children.push(element);
    return element;
  }

  holds(element, node) {
    return !!node && (node === element || this.holds(element, node.parentNode ?? node.host));
  }

  /** Notes a call that may be refused, or go on for as long as particles live. */
  allow(call) {
    return call?.catch((error) => REFUSAL.test(error.message) || this.faults.push(`rejected: ${error.stack}`));
  }

  /** As `allow`, for one that must come to an end. */
  expect(call) {
    this.#calls.push(this.allow(call));
  }

  /** Lets every call end, and every system load what it needs and take a step. Gives the particles of each. */
  async settle(seconds = 1 / 30) {
    await Promise.all(this.#calls.splice(0));
    const states = [];
    for (const system of this.systems.filter(({ isConnected }) => isConnected)) {
      await system.step(seconds);
      states.push(await system.getParticles());
    }
    this.faults.push(...brokenFields(states.flat()).map((name) => `a particle's ${name} is not finite`));
    return states;
  }

  /** Leaves the page, and gives all that went wrong. Bad values and misplaced elements are rightly complained of. */
  async end() {
    this.holder.remove();
    await this.runOutTimers();
    await Promise.all(this.#calls.splice(0));
    return [...this.faults, ...(await takeFaults())];
  }
}
