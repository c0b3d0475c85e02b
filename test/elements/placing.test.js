import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expectNear } from '../render/pixels.js';
import { afterTest, mount, next, place, renderer } from './mount.js';

/** A system of 100 × 100 whose corner is at (30, 20) in the window. */
const offset = (children, attributes = '', style = '') =>
  mount(
    `<particle-system paused ${attributes} style="position: fixed; left: 30px; top: 20px; ${style}">${children}</particle-system>`,
  );
/** A box of 20 × 10 whose centre is at (x, y) in the window. */
const marker = (x, y) =>
  place(
    `<p id="marker" style="position: fixed; margin: 0; left: ${x - 10}px; top: ${y - 5}px; width: 20px; height: 10px"></p>`,
  ).firstChild;
const emitter = (attributes) => `<particle-emitter speed="0" lifetime="1" ${attributes}></particle-emitter>`;

async function moveMouse(x, y) {
  afterTest(resetMouse);
  await Promise.all([next(window, 'pointermove'), sendMouse({ type: 'move', position: [x, y] })]);
}

async function newest(system) {
  const { x, y } = (await system.getParticles()).at(-1);
  return [x, y];
}

describe('follow', () => {
  it('"pointer" emits at the mouse, and only while that is over the system', async () => {
    const system = await offset(emitter('follow="pointer" rate="60"'));
    await system.step(0.2);
    expect(system.count).to.equal(0);
    await moveMouse(40, 90);
    await system.step(0.2);
    expectNear(await newest(system), [10, 70], 0.01);
    await moveMouse(300, 300);
    await system.step(0.2);
    expect(system.count).to.equal(12);
  });

  it('"pointer" centres a force there', async () => {
    const system = await offset('<force-field type="point" follow="pointer" strength="10"></force-field>');
    await system.setParticles([{ x: 0, y: 0 }]);
    await moveMouse(90, 100);
    await system.step(1);
    const [{ vx, vy }] = await system.getParticles();
    expectNear([vx, vy], [6, 8], 0.01);
  });

  it('with a selector waits for its element, moves with it, and rests when it has gone', async () => {
    const system = await offset(emitter('follow="#marker" rate="60"'));
    await system.step(0.2);
    expect(system.count).to.equal(0);
    const target = marker(50, 50);
    await system.step(0.2);
    expectNear(await newest(system), [20, 30], 0.01);
    target.style.translate = '40px';
    await system.step(0.2);
    expectNear(await newest(system), [60, 30], 0.01);
    target.remove();
    await system.step(0.2);
    expect(system.count).to.equal(24);
  });

  it('takes an element as a property, and lets go of it', async () => {
    const system = await offset(emitter('rate="60"'));
    const target = (system.firstChild.follow = marker(50, 50));
    await system.step(0.2);
    expect(system.firstChild.follow).to.equal(target);
    expectNear(await newest(system), [20, 30], 0.01);
    system.firstChild.follow = null;
    await system.step(0.2);
    expectNear(await newest(system), [50, 50], 0.01);
  });
});

describe('emit()', () => {
  const places = {
    'the emitter': [() => undefined, [5, 6]],
    'a point': [() => ({ x: 0, y: 70 }), [0, 70]],
    'a pair': [() => [15, 25], [15, 25]],
    'an element': [() => marker(100, 60), [70, 40]],
    'a mouse event': [() => new MouseEvent('click', { clientX: 40, clientY: 100 }), [10, 80]],
  };
  for (const [name, [at, expected]] of Object.entries(places)) {
    it(`emits at once at ${name}`, async () => {
      const system = await offset(emitter('rate="0" x="5" y="6"'));
      system.firstChild.emit(3, { at: at() });
      expect(system.count).to.equal(3);
      expectNear(await newest(system), expected, 0.01);
    });
  }

  it('sees through the camera and a CSS transform', async () => {
    const system = await offset(emitter('rate="0"'), 'zoom="2" camera-x="100"', 'scale: 2; transform-origin: 0 0');
    system.firstChild.emit(1, { at: { clientX: 30, clientY: 220 } });
    expectNear(await newest(system), [125, 75], 0.01);
  });

  it('resolves when the last of its particles has died', async () => {
    const system = await offset(emitter('rate="60"'));
    let done = false;
    const emitted = system.firstChild.emit(3).then(() => (done = true));
    await system.step(0.9);
    expect(done).to.equal(false);
    await system.step(0.2);
    await emitted;
  });

  it('waits for a system that is not yet ready, and holds up nothing after it', async () => {
    const system = place(`<particle-system paused>${emitter('rate="0"')}</particle-system>`, renderer).firstChild;
    system.firstChild.emit(4, { at: [1, 2] });
    expect(await system.getParticles()).to.have.length(4);
  });

  it('takes its turn after calls that are not awaited', async () => {
    const system = await offset(emitter('rate="0"'));
    system.setParticles([{}]);
    system.firstChild.emit(2);
    expect(await system.getParticles()).to.have.length(3);
  });

  it('refuses a bad count, a bad place, and an emitter with no system', async () => {
    const { firstChild } = await offset(emitter('rate="0"'));
    const refusal = (promise) => promise.then(() => 'It was not refused.', String);
    for (const count of [-1, NaN, 1e12, '3']) expect(await refusal(firstChild.emit(count))).to.match(/not a count/);
    for (const at of ['middle', [1], { x: NaN, y: 0 }, document.head, new Event('click')]) {
      expect(await refusal(firstChild.emit(1, { at }))).to.match(/not a place/);
    }
    expect(await refusal(document.createElement('particle-emitter').emit())).to.match(/inside a system/);
  });
});
