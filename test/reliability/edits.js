import fc from 'fast-check';
import { presets } from '../../elements/catalog.ts';
import { kebabCase } from '../../src/values/names.ts';
import { liveGpus, loseGpu } from '../elements/complaints.js';
import { rendered } from '../elements/page.js';
import { oddValues, plainValue, uses } from './attributes.js';
import { textsFor } from './attributes-texts.js';

const among = (list, share) => list[Math.floor(share * list.length)];
const usesOf = Object.groupBy(uses, ({ tag }) => tag);
const CHILDREN = Object.keys(usesOf).filter((tag) => !/-(system|renderer)$/.test(tag));
const FAVOURED = [...CHILDREN, ...Array(8).fill('particle-emitter'), ...Array(4).fill('force-field')];
/** These multiply the work of a step, as they are meant to. */
const SMALL = { capacity: ['0', '7', '300'], prewarm: ['0', '0.1'], iterations: ['1', '5'], stepRate: ['7', '120'] };
const EFFECT = {
  format: 'particle-elements',
  version: 1,
  attributes: { capacity: '200' },
  children: [{ tag: 'particle-emitter', attributes: { burst: '9' } }, { tag: 'particle-trails' }],
};
const ODD_PROPERTIES = [null, undefined, NaN, -1, true, false, [], [1, 2], {}, { x: 1 }, () => {}, Symbol.iterator, 1n];

/** One of an element's attributes, and most often one of the module that it has now. */
function useOf(element, share, anyModule) {
  const fits = ({ chosen }) =>
    Object.entries(chosen).every(([name, value]) => (element.getAttribute(name) ?? element[name]) === value);
  const fitting = anyModule ? [] : usesOf[element.localName].filter(fits);
  return among(fitting.length ? fitting : usesOf[element.localName], share);
}

const plain = (use, share) =>
  among(SMALL[use.name] ?? textsFor(use) ?? [plainValue(use.parameter, share) ?? ''], share);
const odd = (use, share) => among(SMALL[use.name] ? ['', '-1', 'NaN'] : oddValues(use.parameter), share);

/** Each is given the world, and numbers from 0 to 1 to choose by. It gives words that say what it did. */
const EDITS = {
  add(world, a, b, c, d) {
    const parent = among(c < 0.6 ? world.systems : world.containers, d);
    const element = world.create(among(FAVOURED, a));
    for (const [name, value] of Object.entries(useOf(element, b, true).chosen)) element.setAttribute(name, value);
    for (const use of usesOf[element.localName].filter(({ name }) => /^(src|points|d|attribute|min|max)$/.test(name)))
      element.setAttribute(use.name, plain(use, d));
    if (element.localName === 'particle-effect') element.append(Object.assign(new Image(), { src: world.picture }));
    parent.insertBefore(element, among([...parent.children, null], b));
    return [element.outerHTML, parent];
  },
  remove(world, a) {
    const element = among(world.movable, a);
    element.remove();
    return [element];
  },
  move(world, a, b, c) {
    const element = among(world.movable, a);
    const parents = world.systems.includes(element) ? world.places : world.containers;
    const parent = among(parents, b);
    if (world.holds(element, parent)) return [];
    parent.insertBefore(element, among([...parent.children, null], c));
    return [element, parent];
  },
  set(world, a, b, c, d, value = plain) {
    const element = among(world.ours, a);
    const use = useOf(element, b, d < 0.1);
    element.setAttribute(kebabCase(use.name), value(use, c));
    return [element, use.name, value(use, c)];
  },
  unset(world, a, b) {
    const element = among(world.ours, a);
    // An image shape with no `src` is a bad value, and keeps its last picture.
    const kept = ['id', 'style', 'capacity', 'seed', element.getAttribute('shape') === 'image' && 'src'];
    const removable = element.getAttributeNames().filter((name) => !kept.includes(name));
    element.removeAttribute(among(removable, b));
    return [element, among(removable, b)];
  },
  setOdd: (world, a, b, c, d) => EDITS.set(world, a, b, c, d, odd),
  assign(world, a, b, c, d) {
    const element = among(world.ours, a);
    const use = useOf(element, b, d < 0.1);
    const value = d < 0.5 && !SMALL[use.name] ? among(ODD_PROPERTIES, c) : (d < 0.7 ? odd : plain)(use, c);
    element[use.name] = value;
    return [element, use.name, String(value)];
  },
  runtime(world, a, b) {
    const system = among(world.systems, a);
    system.setAttribute('runtime', system.runtime === 'gpu' ? among(['cpu', 'auto'], b) : 'gpu');
    return [system, system.runtime];
  },
  call(world, a, b) {
    const [system, method] = [among(world.systems, a), among('play pause stop clear restart'.split(' '), b)];
    system[method]();
    return [system, method];
  },
  ask(world, a, b) {
    const system = among(world.systems, a);
    const calls = [['step'], ['step', 0.1], ['getParticles'], ['snapshot'], ['save'], ['addParticle', { x: 9 }]];
    const [method, ...rest] = among(calls, b);
    world.expect(system[method](...rest));
    return [system, method, ...rest];
  },
  emit(world, a) {
    const emitter = among(
      world.ours.filter((element) => element.emit),
      a,
    );
    world.allow(emitter?.emit(5));
    return [emitter];
  },
  fire(world, a, b) {
    const { name } = among(
      presets.filter(({ isMotion }) => isMotion),
      b,
    );
    world.allow(among(world.systems, a).fire(name).finished);
    return [among(world.systems, a), name];
  },
  load(world, a, b) {
    world.expect(among(world.systems, a).load(b < 0.8 ? EFFECT : { nothing: 1 }));
    return [among(world.systems, a), b < 0.8];
  },
  style(world, a, b) {
    const { style } = among(world.systems, a);
    style.cssText = `height: 60px; ${among(['display: none', 'width: 0', 'width: 50px', 'width: 80px'], b)}`;
    return [among(world.systems, a), style.cssText];
  },
  react(world, a, b, c, d) {
    const name = among(['remove', 'move', 'call', 'load'], a);
    world.holder.addEventListener('particle-error', () => edit(world, [[name, b, c, d]]), { once: true });
    return [name];
  },
  point(world, a, b, c) {
    const type = among(['pointermove', 'pointerdown', 'pointerup', 'click'], a);
    world.holder.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: b * 80, clientY: c * 120 }));
    return [type];
  },
  animate(world, a, b) {
    const element = among(
      world.children.filter((child) => child.reset || child.moveTo),
      a,
    );
    world.allow(element?.reset ? element.seek(b) : element?.moveTo({ x: 9, y: 9 }, { duration: b }));
    return [element];
  },
  async lose(world, a) {
    if (liveGpus().length) await loseGpu(among(liveGpus(), a));
  },
  frames: (world, a) => world.frames.run(1 + Math.floor(a * 4)),
  linger: (world) => world.runOutTimers(),
  render: () => rendered(),
  settle: (world) => world.settle(),
  async microtasks(world, a) {
    for (let left = a * 12; left > 0; left--) await 0;
  },
};

/** How often each edit comes, of those that leave all that they do in the markup, or that `restart()` undoes. */
export const MARKUP_EDITS = {
  ...{ add: 9, remove: 2, move: 4, set: 10, unset: 2, runtime: 1, call: 2, ask: 2, emit: 1 },
  ...{ frames: 4, linger: 1, render: 1, settle: 4, microtasks: 3 },
};
export const ALL_EDITS = {
  ...MARKUP_EDITS,
  ...{ setOdd: 5, assign: 5, fire: 1, load: 1, style: 1, lose: 1, react: 2, point: 2, animate: 2 },
};

/** Lists of up to `most` edits, each a name and its numbers. */
export function sequences(weights, most, least = 1) {
  const names = Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name));
  const share = fc.nat(9999).map((n) => n / 10_000);
  const edit = fc.tuple(fc.constantFrom(...names), share, share, share, share);
  return fc.noBias(fc.array(edit, { minLength: least, maxLength: most, size: 'max' }));
}

/** Makes the edits. Only those that are there to wait let anything else happen in between. */
export async function edit(world, sequence) {
  for (const [name, ...shares] of sequence) {
    const at = world.log.push(name) - 1;
    const done = EDITS[name](world, ...shares);
    if (Array.isArray(done)) world.log[at] += ` ${done.map((word) => word?.id ?? word?.nodeName ?? word).join(' ')}`;
    else if (done) await done;
  }
}
