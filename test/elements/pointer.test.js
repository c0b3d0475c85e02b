import { expect } from '@open-wc/testing';
import { expectNear, pluck } from '../runtime/expectations.js';
import { mount } from './mount.js';

const STEP = 1 / 60;

function send(type, clientX, clientY, pointerType = 'mouse', pointerId = 1, buttons = +(type === 'down')) {
  const init = { clientX, clientY, pointerType, pointerId, buttons, bubbles: true };
  document.body.dispatchEvent(new PointerEvent(`pointer${type}`, init));
}

async function scene(attributes, particles = [], more = '') {
  const system = await mount(`${more}<particle-pointer ${attributes}></particle-pointer>`);
  // The page remembers the pointers of earlier tests.
  for (const id of [1, 5, 6]) send('cancel', 0, 0, 'touch', id);
  await system.setParticles(particles);
  return Object.assign(async (seconds = STEP) => (await system.step(seconds), system.getParticles()), { system });
}

describe('<particle-pointer>', () => {
  // Half way to the radius, a linear falloff leaves 300 px/s², which is 5 px/s in a step.
  for (const [mode, vx, vy] of [
    ['attract', -5, 0],
    ['repel', 5, 0],
    ['swirl', 0, 5],
  ]) {
    it(`${mode} accelerates particles within its radius, while the pointer is there`, async () => {
      const step = await scene(`mode="${mode}" radius="40" strength="600"`, [
        { x: 70, y: 50 },
        { x: 95, y: 50 },
      ]);
      send('move', 50, 50);
      const [near, far] = await step();
      expectNear(near, { vx, vy }, 0.05);
      expectNear(far, { vx: 0, vy: 0 });
      send('leave', 50, 50);
      expectNear((await step())[0], { vx, vy }, 0.05);
    });
  }

  it('slow takes a share of the motion and keeps the speed', async () => {
    const step = await scene('mode="slow" amount="0.75" falloff="none"', [{ x: 20, y: 50, vx: 80 }]);
    send('move', 50, 50);
    expectNear((await step(0.5))[0], { x: 30, vx: 80 }, 0.01);
  });

  it('bubble swells and colours what is drawn', async () => {
    const step = await scene(
      'mode="bubble" scale="4" color="red" falloff="none"',
      [{ x: 50, y: 50, size: 10 }],
      '<particle-layer shape="disc"></particle-layer>',
    );
    async function pixel() {
      await step();
      const context = new OffscreenCanvas(100, 100).getContext('2d');
      context.drawImage(await createImageBitmap(await step.system.snapshot()), 0, 0, 100, 100);
      return [...context.getImageData(65, 50, 1, 1).data];
    }
    expect(await pixel()).to.deep.equal([0, 0, 0, 0]);
    send('move', 50, 50);
    expect(await pixel()).to.deep.equal([255, 0, 0, 255]);
  });

  const ROW = [10, 50, 90].map((x) => ({ x, y: 50 }));

  for (const type of ['mouse', 'pen']) {
    it(`on="press" ignores a hovering ${type}, and acts when it is pressed`, async () => {
      const step = await scene('mode="remove" on="press" radius="10"', ROW);
      send('move', 50, 50, type);
      expect(await step()).to.have.length(3);
      send('down', 50, 50, type);
      expect(pluck(await step(), 'x')).to.deep.equal([10, 90]);
      send('up', 50, 50, type);
      send('move', 10, 50, type);
      expect(await step()).to.have.length(2);
    });
  }

  it('feels a click that is shorter than a frame, once', async () => {
    const step = await scene('on="press" radius="40" strength="600"', [{ x: 70, y: 50 }]);
    send('down', 50, 50);
    send('up', 50, 50);
    await step();
    expectNear((await step())[0], { vx: 5 }, 0.05);
  });

  it('acts at each of several touches', async () => {
    const step = await scene('mode="remove" radius="10"', ROW);
    send('down', 10, 50, 'touch', 5);
    send('down', 90, 50, 'touch', 6);
    expect(pluck(await step(), 'x')).to.deep.equal([50]);
  });

  it('grab gives each finger its nearest particle, also outside the box, and throws it', async () => {
    const step = await scene('mode="grab"', ROW);
    send('down', 15, 50, 'touch', 5);
    send('down', 80, 50, 'touch', 6);
    await step();
    send('move', 20, 150, 'touch', 5);
    let seen;
    for (let i = 1; i <= 15; i++) {
      send('move', 80, 50 - i, 'touch', 6);
      seen = await step();
    }
    [{ x: 20, y: 150 }, ROW[1], { x: 80, y: 35 }].forEach((place, i) => expectNear(seen[i], place, 0.01));
    send('up', 80, 35, 'touch', 6);
    expectNear((await step(0.5))[2], { y: 5, vy: -60 }, 1);
  });

  const EMITTER = '<particle-emitter rate="0" speed="0"></particle-emitter>';

  it('emit streams at its rate under the pointer', async () => {
    const step = await scene('mode="emit" rate="100"', [], EMITTER);
    send('move', 20, 30);
    await step(0.2);
    const seen = await step(0);
    expect(seen).to.have.length(20);
    for (const particle of seen) expectNear(particle, { x: 20, y: 30 });
  });

  for (const [count, expected] of [
    ['burst="7"', 7],
    ['rate="180"', 3],
  ]) {
    it(`emit with ${count} answers a tap that is shorter than a frame, from the emitter that it names`, async () => {
      const named = '<particle-emitter id="named" rate="0" speed="0" size="13"></particle-emitter>';
      const step = await scene(`mode="emit" on="press" for="#named" ${count}`, [], EMITTER + named);
      for (const x of [20, 300]) for (const type of ['down', 'up']) send(type, x, 30, 'touch');
      await step();
      const seen = await step();
      expect(seen).to.have.length(expected);
      expectNear(seen[0], { x: 20, y: 30, size: 13 });
    });
  }
});
