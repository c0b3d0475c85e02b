// The browser's half of examples.full.node.test.js.
import '../../elements/index.ts';
import { readEffect, toMarkup } from '../../src/formats/index.ts';
import { mountExample, parseExample } from '../../stories/example.js';
import { storyOf } from '../../stories/story.js';
import { fragmentsOf } from '../render/fragments.js';

/** Most examples show at once in a small box. One that doesn't is given more time and more room. */
const TRIES = [
  { seconds: 0.2, width: 160, height: 120 },
  { seconds: 0.1, width: 400, height: 300 },
  { seconds: 1, width: 800, height: 600 },
  { seconds: 4, width: 800, height: 600 },
];

/** Whether a snapshot has more than one colour, so that a background alone doesn't count. */
async function showsSomething(system) {
  const image = await createImageBitmap(await system.snapshot());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  return pixels.some((pixel) => pixel !== pixels[0]);
}

async function draws(system) {
  const effect = system.querySelector('particle-effect');
  if (effect) {
    // An effect draws in a system of its own.
    effect.removeAttribute('trigger');
    await effect.seek(0.2);
    const fragments = fragmentsOf(effect);
    return fragments !== null && showsSomething(fragments);
  }
  for (const { seconds, width, height } of TRIES) {
    Object.assign(system.style, { width: `${width}px`, height: `${height}px` });
    const box = system.getBoundingClientRect();
    const place = { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 };
    system.dispatchEvent(new PointerEvent('pointermove', { ...place, bubbles: true }));
    await system.ready;
    // An emitter with a rate of 0 waits for a script.
    for (const emitter of system.querySelectorAll(':scope > particle-emitter[rate="0"]')) void emitter.emit(20);
    for (const emitter of system.querySelectorAll(':scope > particle-emitter:is([trigger], [stopped])'))
      emitter.start();
    await system.step(seconds);
    if (await showsSomething(system)) return true;
  }
  return false;
}

/** Attributes that are the page's, and so in no file. */
const OF_THE_PAGE = /^(style|slot|role|tabindex|title|aria-.*|data-.*)$/;

/** What a system's markup loses on its way to JSON, and back through markup. */
async function lostInSaving(system) {
  const file = await system.save();
  const { effect, unsupported } = await readEffect(toMarkup(file));
  const saved = JSON.stringify(effect);
  const parts = [...system.querySelectorAll('*')].filter((it) => it.enginePart && !it.closest('particle-effect'));
  const attributes = parts.flatMap((part) => [...part.attributes]).filter(({ name }) => !OF_THE_PAGE.test(name));
  return [
    ...unsupported,
    ...(saved === JSON.stringify(file) ? [] : ['something']),
    ...attributes
      .filter(({ name, value }) => !saved.includes(JSON.stringify({ [name]: value }).slice(1, -1)))
      .map(({ name }) => name),
  ].map((what) => `Saving loses ${what}.`);
}

/** Gives an example that shows only some children a system, and an emitter if it has none. */
function complete(fragment) {
  if (fragment.querySelector('particle-system')) return fragment;
  const system = document.createElement('particle-system');
  system.append(fragment);
  if (!system.querySelector('particle-emitter')) system.prepend(document.createElement('particle-emitter'));
  fragment.append(system);
  return fragment;
}

/** An example whose systems are small, seeded and paused. */
function prepare(markup) {
  const example = complete(parseExample(markup));
  for (const system of example.querySelectorAll('particle-system')) {
    system.toggleAttribute('paused', true);
    if (!system.hasAttribute('seed')) system.setAttribute('seed', '1');
    Object.assign(system.style, { width: `${TRIES[0].width}px`, height: `${TRIES[0].height}px` });
  }
  return example;
}

function canShow({ control, options }, value) {
  if (control === 'select') return value === undefined || options.includes(value);
  return control.type !== 'range' || (control.step > 0 && control.min <= value && value <= control.max);
}

/** Renders and plays a demo's story as Storybook does, and lists the faults of its controls. */
async function mountStory(example, demo, holder) {
  const wrapper = document.createElement('template');
  wrapper.content.append(example);
  const { args, argTypes, render, play } = storyOf({ ...demo, markup: wrapper.innerHTML });
  holder.append(render(args));
  await play();
  const faulty = Object.keys(argTypes).filter((key) => !canShow(argTypes[key], args[key]));
  return faulty.map((key) => `The control ${key} can't show ${args[key]}.`);
}

/** Runs an example, and lists what is wrong with it. One with a `title` is a demo, and runs as its story. */
export async function faultsOf({ markup, ...demo }) {
  const faults = [];
  const holder = document.body.appendChild(document.createElement('div'));
  holder.addEventListener('particle-error', ({ detail }) => faults.push(detail.message));
  // A story would start again on a timer, in the middle of a check.
  holder.addEventListener('particle-complete', (event) => event.stopPropagation(), { capture: true });
  try {
    const example = prepare(markup);
    const { length } = example.querySelectorAll('particle-system');
    if (demo.title) faults.push(...(await mountStory(example, demo, holder)));
    else await mountExample(example, holder);
    const systems = holder.querySelectorAll('particle-system');
    if (systems.length < length) faults.push('It was not mounted.');
    for (const { localName } of holder.querySelectorAll(':not(:defined)')) faults.push(`<${localName}> is unknown.`);
    // Before the pointer moves, at which an example's script may change what its markup says.
    for (const system of systems) faults.push(...(await lostInSaving(system)));
    for (const system of systems) if (!(await draws(system))) faults.push('Its snapshot is empty.');
  } finally {
    holder.remove();
  }
  return faults;
}

/** The particles of a story, a second after each of `changes` to its controls. */
export async function particlesUnderControls(markup, changes) {
  const { args, render, play } = storyOf({ title: 'Controls', markup });
  const stage = document.body.appendChild(render(args));
  await play();
  const seen = [];
  for (const change of changes) {
    const system = render({ ...args, ...change }).querySelector('particle-system');
    await system.step(1);
    seen.push((await system.getParticles()).map(({ age, size }) => ({ age: Math.round(age), size })));
  }
  stage.remove();
  return seen;
}
