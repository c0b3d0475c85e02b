import { expect } from '@open-wc/testing';
import { BOXES } from '../../src/modules/geometry/boxes.ts';
import { expectNear, sequence } from '../runtime/expectations.js';
import { addEmitter, addForce, after, describeOnBackends, simulate } from '../runtime/simulate.js';

const box = (x, y, width, height, radii = [0, 0, 0, 0]) => [x, y, width / 2, height / 2, ...radii, 0, 0];

async function scene({ boxes = [], ...values }, particles = [], make = () => simulate('wasm')) {
  const sim = await make();
  sim.add('particle-obstacle', values).setData(BOXES, boxes.flat());
  sim.setParticles(particles.map((particle) => ({ size: 0, ...particle })));
  return sim;
}

/** Each is a wall along y = 300, 2 px thick or less. */
const WALLS = {
  line: { shape: 'line', points: '-9000,300 9000,300', thickness: 2 },
  path: { shape: 'path', d: 'M-9000 300 H9000' },
  rectangle: { shape: 'rectangle', width: 18000, height: 2 },
  element: { boxes: [box(0, 300, 18000, 1)] },
};

describeOnBackends('An obstacle', (make) => {
  for (const name of ['line', 'element']) {
    it(`stops particles at 5,000 px/s from every angle and both sides, as a thin ${name}`, async () => {
      const shots = sequence(60, (i) => {
        const angle = ((i * 6 + 3) * Math.PI) / 180;
        const [vx, vy] = [Math.cos(angle) * 5000, Math.sin(angle) * 5000];
        return { x: 400, y: 300 - Math.sign(vy) * (3 + i / 4), vx, vy };
      });
      const sim = await scene({ ...WALLS[name], restitution: 1 }, shots, make);
      const seen = await after(sim, 0.1);
      shots.forEach(({ y, vx, vy }, i) => {
        expect(Math.sign(seen[i].y - 300)).to.equal(Math.sign(y - 300));
        expectNear(seen[i], { vx, vy: -vy }, 5);
      });
    });
  }
});

describe('An obstacle', () => {
  for (const [name, wall] of Object.entries(WALLS)) {
    it(`bounces, slides, settles and kills, as a ${name}`, async () => {
      const meet = async (mode) =>
        after(await scene({ ...wall, mode, restitution: 0.5 }, [{ x: 0, y: 200, vx: 600, vy: 5000, size: 10 }]), 0.1);
      expectNear((await meet('bounce'))[0], { vx: 600, vy: -2500 }, 1);
      expectNear((await meet('slide'))[0], { x: 60, y: 294.5, vx: 600, vy: 0 }, 1);
      expectNear((await meet('settle'))[0], { x: (600 * 94.5) / 5000, y: 294.5, vx: 0, vy: 0 }, 1);
      expect(await meet('kill')).to.have.length(0);
    });
  }

  it('lets a particle pass beyond the end of a line', async () => {
    const sim = await scene({ shape: 'line', points: '0,300 100,300' }, [{ x: 103, y: 200, vy: 5000 }]);
    expectNear((await after(sim, 0.1))[0], { x: 103, y: 700 }, 0.01);
  });

  it('reflects about the radius of a round corner, and only at the corner that is round', async () => {
    // The top left corner is an arc about (350, 250), met here at 45°.
    const drops = [350 - 50 * Math.SQRT1_2, 490].map((x) => ({ x, y: 100, vy: 600 }));
    const sim = await scene({ boxes: [box(400, 300, 200, 200, [50, 0, 0, 0])], restitution: 1 }, drops);
    const [round, square] = await after(sim, 0.3);
    expectNear(round, { vx: -600, vy: 0 }, 3);
    expectNear(square, { vx: 0, vy: -600 }, 0.01);
  });

  it('slides a particle down a slope at g sin θ, and holds a settled one there', async () => {
    for (const [mode, speed] of [
      ['slide', 50],
      ['settle', 0],
    ]) {
      const sim = await scene({ shape: 'rectangle', width: 600, height: 0, orientation: 30, mode }, [
        { x: 400.5, y: 300 - Math.sqrt(0.75), size: 2 },
      ]);
      addForce(sim, 'gravity', { strength: 100 });
      const [{ x, vx, vy }] = await after(sim, 1);
      expectNear({ speed: Math.hypot(vx, vy), x }, { speed, x: 400.5 + (speed / 2) * Math.sqrt(0.75) }, 1);
    }
  });

  const inBox = (x, y) => Math.abs(x - 400) <= 60.01 && Math.abs(y - 300) <= 40.01;
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const inPath = (d) => (x, y) => context.isPointInPath(new Path2D(d), x, y, 'evenodd');
  const STAR = '400,200 420,280 500,300 420,320 400,400 380,320 300,300 380,280';
  const BLOB = 'M320 300 C320 180 520 200 460 300 S320 420 320 300 Z';
  const PENS = {
    circle: [{ shape: 'circle', radius: 30 }, (x, y) => Math.hypot(x - 400, y - 300) <= 30.01],
    rectangle: [{ shape: 'rectangle', width: 120, height: 80, corner: 20 }, inBox],
    element: [{ boxes: [box(400, 300, 120, 80), box(560, 300, 120, 80)] }, inBox],
    'tiny circle': [{ shape: 'circle', radius: 4 }, (x, y) => Math.hypot(x - 400, y - 300) <= 4.01],
    'tiny element': [{ boxes: [box(400, 300, 8, 8)] }, (x, y) => Math.hypot(x - 400, y - 300) <= 6],
    'gap between thin elements': [
      { keep: 'out', boxes: [box(0, 295, 18000, 1), box(0, 305, 18000, 1)] },
      (_, y) => Math.abs(y - 300) < 5,
    ],
    polygon: [{ shape: 'polygon', points: STAR }, inPath(`M${STAR}Z`)],
    path: [{ shape: 'path', d: BLOB }, inPath(BLOB)],
    'funnel of lines': [
      { shape: 'line', keep: 'out', points: '300,250 500,300 300,350 300,250' },
      inPath('M300,250 500,300 300,350Z'),
    ],
  };
  for (const [name, [values, holds]] of Object.entries(PENS)) {
    it(`lets nothing out of a ${name} at any step, at up to 5,000 px/s`, async () => {
      const sim = await scene({ keep: 'in', restitution: 1, ...values });
      addEmitter(sim, { burst: 100, speed: '100..5000', size: 2 });
      for (let step = 0; step < 40; step++) {
        const particles = await after(sim, 1 / 60);
        expect(particles).to.have.length(100);
        expect(particles.filter(({ x, y }) => !holds(x, y)).length, `outside at step ${step}`).to.equal(0);
      }
    });
  }

  it('puts a particle that starts on the wrong side at the nearest edge', async () => {
    const square = { shape: 'polygon', points: '100,100 200,100 200,200 100,200' };
    expectNear((await after(await scene(square, [{ x: 110, y: 150 }]), 0.1))[0], { x: 100, y: 150 }, 0.1);
    const kept = await scene({ ...square, keep: 'in' }, [{ x: 500, y: 150 }]);
    expectNear((await after(kept, 0.1))[0], { x: 200, y: 150 }, 0.1);
  });
});
