import { expect } from '@open-wc/testing';
import { expectNear, expectUniform, pluck } from '../runtime/expectations.js';
import { driveFrames } from './frames.js';
import { expectErrors, mount, place } from './mount.js';

const button = (left, style = '') =>
  `<button style="position: absolute; left: ${left}px; top: 10px; width: 40px; height: 20px; ${style}"><b></b></button>`;
const emitter = (attributes) => `<particle-emitter speed="0" lifetime="infinite" ${attributes}></particle-emitter>`;
const click = (clientX, clientY) =>
  document.body.dispatchEvent(new MouseEvent('click', { clientX, clientY, detail: 1, bubbles: true }));
const after = async (system, seconds = 0) => (await system.step(seconds), system.getParticles());

function expectAt(particles, count, point) {
  expect(particles).to.have.length(count);
  for (const particle of particles) expectNear(particle, point);
}

describe('An emitter with media', () => {
  // This comes first, while the code for media queries has still to load.
  it("doesn't burst on joining a playing system where its query doesn't match", async () => {
    const frames = await driveFrames();
    const system = await mount('<particle-system></particle-system>');
    await frames.start();
    system.innerHTML = emitter('burst="5" media="(max-width: 1px)"');
    await system.firstChild.updateComplete;
    frames.run(2);
    expect(await after(system)).to.have.length(0);
    system.firstChild.setAttribute('media', '(min-width: 1px)');
    expect(await after(system)).to.have.length(5);
  });

  it('acts once the query is removed, and reports one that is malformed', async () => {
    const system = await mount(emitter('rate="60" media="print"'));
    expect(await after(system, 0.1)).to.have.length(0);
    system.firstChild.setAttribute('media', '600px!');
    expect(await after(system, 0.1)).to.have.length(0);
    expectErrors(/not a media query/);
    system.firstChild.removeAttribute('media');
    expect(await after(system, 0.1)).to.have.length(6);
  });
});

describe('An emitter with a trigger', () => {
  it('waits, and then bursts at the match that was clicked, also one that came later', async () => {
    place(button(0));
    const system = await mount(emitter('trigger="click" for="button" burst="4"'));
    click(50, 50);
    expect(await after(system, 0.1)).to.have.length(0);
    place(button(50)).querySelector('b').click();
    expectAt(await after(system), 4, { x: 70, y: 20 });
  });

  it('bursts 50 at the pointer with no `for`, for a click within its box', async () => {
    const system = await mount(emitter('trigger="click"'));
    click(300, 30);
    click(20, 30);
    expectAt(await after(system, 0.1), 50, { x: 20, y: 30 });
  });

  it('keeps its own x and y, and takes an element as `for`', async () => {
    const { firstChild } = place(button(0));
    const system = await mount(emitter('trigger="focus saved" x="5" y="6" burst="2"'));
    system.firstChild.for = firstChild;
    await system.step(0);
    firstChild.dispatchEvent(new Event('saved'));
    expectAt(await after(system), 2, { x: 5, y: 6 });
  });

  it("takes an event that doesn't bubble from the element, and not from its children", async () => {
    const holder = place(button(0));
    const system = await mount(emitter('trigger="pointerenter" for="button" burst="1"'));
    for (const element of holder.querySelectorAll('*')) element.dispatchEvent(new PointerEvent('pointerenter'));
    expect(await after(system)).to.have.length(1);
  });

  for (const mode of ['open', 'closed']) {
    it(`fires once for an element beside it in a shadow root that is ${mode}`, async () => {
      const system = await mount();
      const root = system.parentNode.attachShadow({ mode });
      root.innerHTML = button(0);
      root.append(system);
      system.innerHTML = emitter('trigger="click" for="button" burst="3"');
      await system.step(0);
      root.firstChild.click();
      expectAt(await after(system), 3, { x: 20, y: 20 });
    });
  }

  it('streams at the place of each event for its duration', async () => {
    const system = await mount(emitter('trigger="click" rate="100" duration="0.2s"'));
    expect(await after(system, 0.3)).to.have.length(0);
    click(20, 30);
    expectAt(await after(system, 0.5), 20, { x: 20, y: 30 });
    click(80, 60);
    expectAt((await after(system, 0.5)).slice(20), 20, { x: 80, y: 60 });
  });

  it('fills only the element that was clicked, with its burst and its stream', async () => {
    const { lastChild } = place(button(0) + button(50));
    const system = await mount(
      emitter('trigger="click" for="button" shape="element" burst="200" rate="2000" duration="0.1s"'),
    );
    lastChild.click();
    const particles = await after(system, 0.2);
    expect(particles).to.have.length(400);
    expectUniform(pluck(particles, 'x'), 50, 90);
  });
});

describe('An emitter with shape="element"', () => {
  it('fills the box evenly', async () => {
    place(button(30));
    const particles = await after(await mount(emitter('shape="element" for="button" burst="800"')));
    expectUniform(pluck(particles, 'x'), 30, 70);
    expectUniform(pluck(particles, 'y'), 10, 30);
  });

  it('goes evenly round a rounded border with `edge`', async () => {
    place(button(30, 'height: 40px; border-radius: 50%'));
    const particles = await after(await mount(emitter('shape="element" for="button" edge burst="400"')));
    for (const { x, y } of particles) expect(Math.hypot(x - 50, y - 30)).to.be.closeTo(20, 0.15);
    expectUniform(
      particles.map(({ x, y }) => Math.atan2(y - 30, x - 50)),
      -Math.PI,
      Math.PI,
    );
  });

  it('emits at x and y while nothing matches', async () => {
    expectAt(await after(await mount(emitter('shape="element" for="button" burst="3"'))), 3, { x: 50, y: 50 });
  });
});

it('An emitter with a density fills a system that grows, even a paused one', async () => {
  const system = await mount('<particle-emitter shape="rectangle" density="8" lifetime="infinite"></particle-emitter>');
  system.style.width = '200px';
  while (system.count === 8) await new Promise(requestAnimationFrame);
  expect((await system.getParticles()).map(({ x }) => x >= 100)).to.deep.equal([
    ...Array(8).fill(false),
    ...Array(8).fill(true),
  ]);
});

it('An emitter with a density bursts that many to each 100 × 100 px, and has no rate', async () => {
  const system = await mount(emitter('density="8"'), { width: 250, height: 50 });
  expect(await after(system, 0.2)).to.have.length(10);
});
