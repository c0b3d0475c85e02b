import { expect } from '@open-wc/testing';
import { expectIndependent, expectNear, expectUniform, pluck } from '../runtime/expectations.js';
import { addEmitter, addForce, after, simulate } from '../runtime/simulate.js';

async function born(values, seconds = 0) {
  const sim = await simulate('wasm', { perspective: 500 });
  addEmitter(sim, { burst: 2000, x: 0, y: 0, ...values });
  return after(sim, seconds);
}

const pen = new OffscreenCanvas(1, 1).getContext('2d');
const STAR = `M${Array.from({ length: 10 }, (_, i) => [Math.sin, (a) => -Math.cos(a)].map((f) => f((i * Math.PI) / 5) * (i % 2 ? 25 : 50))).join('L')}Z`;
const inPath =
  (d, path = new Path2D(d)) =>
  (x, y) =>
    pen.isPointInPath(path, x, y, 'evenodd');
const BLOB = 'M-50 0C-50-80 50-40 50 0A30 30 0 0 1-10 10Z M-20-20h20v10h-20Z';

describe('a filled figure', () => {
  for (const [values, inside] of [
    [{ shape: 'oval', width: 100, height: 60 }, (x, y) => Math.hypot(x / 50, y / 30) <= 1],
    [
      { shape: 'arc', thickness: 30, sweep: 180, orientation: 90 },
      (x, y) => y >= 0 && Math.abs(Math.hypot(x, y) - 35) <= 15,
    ],
    [
      { shape: 'frame', width: 100, height: 100, thickness: 15 },
      (x, y) => Math.abs(Math.max(Math.abs(x), Math.abs(y)) - 42.5) <= 7.5,
    ],
    [{ shape: 'star', inner: 0.5 }, inPath(STAR)],
    [{ shape: 'polygon', points: '-50,-50 50,40 50,-20 -50,50' }, inPath('M-50-50L50 40V-20L-50 50Z')],
    [{ shape: 'path', d: BLOB }, inPath(BLOB)],
    [
      { shape: 'union', shapes: 'circle(radius: 30; x: -15) rectangle(width: 50; height: 20; x: 20)' },
      (x, y) => Math.hypot(x + 15, y) <= 30 || (Math.abs(x - 20) <= 25 && Math.abs(y) <= 10),
    ],
  ]) {
    it(`"${values.shape}" keeps within its bounds, and gives each part its share by area`, async () => {
      const points = await born({ ...values, burst: 4000 });
      const near = ({ x, y }) => [0, -0.3, 0.3].some((dx) => [0, -0.3, 0.3].some((dy) => inside(x + dx, y + dy)));
      expect(points.filter((point) => !near(point))).to.deep.equal([]);
      const cell = (x, y) => Math.floor((x + 50) / 25) * 4 + Math.floor((y + 50) / 25);
      const areas = new Array(16).fill(0);
      for (let x = -49.5; x < 50; x++) for (let y = -49.5; y < 50; y++) areas[cell(x, y)] += inside(x, y);
      const total = areas.reduce((sum, area) => sum + area);
      areas.forEach((area, i) => {
        const due = (4000 * area) / total;
        expect(points.filter(({ x, y }) => cell(x, y) === i).length).to.be.closeTo(due, 4 * Math.sqrt(due) + 4);
      });
    });
  }

  it('"heart" fills its width and height, with its tip downwards', async () => {
    const points = await born({ shape: 'heart', width: 100, height: 80, edge: true, distribution: 'even' });
    const [xs, ys] = [pluck(points, 'x'), pluck(points, 'y')];
    expectNear([Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)], [-50, 50, -40, 40], 0.2);
    expectNear(points[ys.indexOf(Math.max(...ys))], { x: 0 }, 0.1);
  });
});

describe('an outline', () => {
  it('is shared among chains by their lengths', async () => {
    const points = await born({ shape: 'polyline', points: '0,0 10,0 30,0; 30,9 100,9' });
    expectUniform(pluck(points, 'x'), 0, 100);
  });

  it('"lissajous" at 1:2 is the figure of eight y² = 4x²(1 − x²)', async () => {
    for (const { x, y } of await born({ shape: 'lissajous', width: 2, height: 2, frequencyX: 1, burst: 50 }))
      expect(y * y).to.be.closeTo(4 * x * x * (1 - x * x), 0.01);
  });

  for (const values of [
    { shape: 'rectangle', width: 20, height: 20 },
    { shape: 'polygon', points: '-10,-10 -10,10 10,10 10,-10' },
    { shape: 'union', shapes: 'rectangle(width: 15; height: 20; x: -2.5) rectangle(width: 15; height: 20; x: 2.5)' },
  ]) {
    it(`of a square "${values.shape}" has normals that point out of it`, async () => {
      for (const { x, y, vx, vy } of await born({ ...values, edge: true, aim: 'normal', speed: 1, burst: 40 }))
        expectNear([x * vx + y * vy, Math.abs(vx) + Math.abs(vy)], [10, 1]);
    });
  }

  it('spaces a burst equally where it is even', async () => {
    const points = await born({ shape: 'line', length: 40, burst: 4, distribution: 'even' });
    expectNear(pluck(points, 'x'), [-15, -5, 5, 15]);
  });

  it('leaves no wide gap in a stream where it is even', async () => {
    const points = await born({ shape: 'line', length: 100, burst: 0, rate: 100, distribution: 'even' }, 1);
    const xs = pluck(points, 'x').sort((a, b) => a - b);
    expect(Math.max(...xs.slice(1).map((x, i) => x - xs[i]))).to.be.within(1, 2);
  });

  it('has a head that goes once along it in a period', async () => {
    const values = { shape: 'polyline', points: '0,0 100,0', distribution: 'travel', period: 2, burst: 0, rate: 10 };
    expectNear(pluck(await born(values, 0.35), 'x'), [5, 10, 15], 0.01);
  });

  it('"grid" has one particle at each node, in reading order', async () => {
    const points = await born({
      shape: 'grid',
      columns: 3,
      rows: 2,
      width: 20,
      height: 8,
      burst: 6,
      distribution: 'even',
    });
    expectNear(
      points.flatMap(({ x, y }) => [x, y]),
      [-10, -4, 0, -4, 10, -4, -10, 4, 0, 4, 10, 4],
    );
  });
});

describe('a solid', () => {
  it('"sphere" is even by volume, and aims outwards in three dimensions', async () => {
    const points = await born({ shape: 'sphere', radius: 10, aim: 'outwards', speed: 5 });
    const out = ({ x, y, z }) => Math.hypot(x, y, z);
    expectUniform(
      points.map((p) => out(p) ** 3),
      0,
      1000,
    );
    expectUniform(
      points.map((p) => p.z / out(p)),
      -1,
      1,
    );
    for (const p of points.slice(0, 20)) expectNear(p, { vx: (5 * p.x) / out(p), vz: (5 * p.z) / out(p) });
  });

  it('"box" shares its surface among the faces by area', async () => {
    const points = await born({ shape: 'box', width: 20, height: 20, depth: 40, edge: true });
    expect(points.every(({ x, y, z }) => Math.max(Math.abs(x), Math.abs(y), Math.abs(z / 2)) === 10)).to.equal(true);
    expect(points.filter(({ z }) => Math.abs(z) === 20).length).to.be.closeTo(400, 72);
  });

  it('"cone" is even by volume', async () => {
    const points = await born({ shape: 'cone', radius: 50, length: 100 });
    expectUniform(
      points.map(({ x }) => (x / 100) ** 3),
      0,
      1,
    );
    expectIndependent(points.map(({ x, y, z }) => [(x / 100) ** 3, (y * y + z * z) / (x / 2) ** 2]));
  });

  it('"helix" winds evenly along its axis', async () => {
    const points = await born({ shape: 'helix', radius: 10, length: 100, turns: 2, burst: 400 });
    expectUniform(pluck(points, 'x'), -50, 50);
    for (const p of points)
      expectNear(p, { y: 10 * Math.cos((p.x * Math.PI) / 25), z: 10 * Math.sin((p.x * Math.PI) / 25) });
  });

  it('"spring" of no length is a torus, whose mean distance from the axis is R + r²/4R', async () => {
    const points = await born({ shape: 'spring', radius: 10, thickness: 20, length: 0, turns: 1 });
    expect(Math.max(...points.map(({ x, y, z }) => Math.hypot(Math.hypot(y, z) - 10, x)))).to.be.within(9.9, 10.001);
    expect(points.reduce((sum, { y, z }) => sum + Math.hypot(y, z), 0) / 2000).to.be.closeTo(12.5, 0.4);
  });
});

describe('a description of shapes', () => {
  async function pushed(values, backend = 'wasm') {
    const sim = await simulate(backend);
    addEmitter(sim, { shape: 'line', length: 100, burst: 5, distribution: 'even' });
    addForce(sim, 'directional', { angle: 90, strength: 60, zone: 'frame(width: 60; thickness: 20)', ...values });
    return pluck(await after(sim, 1 / 60), 'vy');
  }

  it('confines a force to its inside', async () => expectNear(await pushed(), [0, 1, 0, 1, 0]));

  for (const backend of ['wasm', 'wgsl'])
    it(`has a force fade over its radius from the edge, on ${backend}`, async () =>
      expectNear(await pushed({ radius: 20 }, backend), [0.5, 1, 0.5, 1, 0.5]));

  it('keeps particles out of all of an obstacle, its overlaps too', async () => {
    const sim = await simulate('wasm');
    addEmitter(sim, { shape: 'ring', radius: 100, burst: 60, aim: 'inwards', speed: 400 });
    sim.add('particle-obstacle', { shape: 'union', shapes: 'circle(x: -20) circle(x: 20)', mode: 'settle' });
    for (const { x, y } of await after(sim, 0.3))
      expect(Math.hypot(Math.abs(x - 400) - 20, y - 300)).to.be.closeTo(54, 0.3);
  });

  it('names what is wrong with it', async () => {
    const sim = await simulate('wasm');
    for (const [zone, message] of [
      ['stra(radius: 4)', /"stra".*star/],
      ['star(radus: 4)', /radus.*radius/],
      ['star(radius 4)', /no colon/],
      ['star('.repeat(2), /character 5/],
      ['line '.repeat(33), /32/],
    ])
      expect(() => addForce(sim, 'drag', { zone })).to.throw(message);
  });
});
