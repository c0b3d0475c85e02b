import { expect } from '@open-wc/testing';
import { BOXES } from '../../src/modules/geometry/boxes.ts';
import { expectNear } from '../runtime/expectations.js';
import { addEmitter, addForce, after, drawn, simulate } from '../runtime/simulate.js';

async function deep(particles, options = { perspective: 500 }) {
  const sim = await simulate('wasm', options);
  sim.setParticles(particles.map((particle) => ({ x: 400, y: 300, ...particle })));
  return sim;
}

describe('forces in depth', () => {
  it('push along an elevation and by az, so that z = ½at²', async () => {
    const sim = await deep([{}]);
    addForce(sim, 'directional', { elevation: 30, strength: 100 });
    addForce(sim, 'expression', { az: 10 });
    expectNear((await after(sim, 1))[0], { x: 400 + 25 * Math.sqrt(3), y: 300, z: 30, vz: 60 }, 0.01);
  });

  it('pull to a point in space, within a sphere', async () => {
    const sim = await deep([{ x: 370, z: 60 }, { z: -50 }]);
    addForce(sim, 'point', { z: 100, radius: 100, falloff: 'none', strength: 50 });
    const [inside, outside] = await after(sim, 1);
    expectNear(inside, { vx: 30, vy: 0, vz: 40 }, 0.01);
    expectNear(outside, { z: -50, vz: 0 });
  });

  it('swirl about any axis, and pull towards it', async () => {
    const sim = await deep([{ x: 500, y: 0 }]);
    addForce(sim, 'vortex', { axisY: 3, axisZ: 0, strength: 120, pull: 60 });
    expectNear((await after(sim, 1 / 60))[0], { vx: -1, vy: 0, vz: -2 });
  });

  it('spring back to the depth of birth, or of the centre, as a cosine', async () => {
    for (const [origin, z] of [
      ['birth', 80 + 10 * Math.sin(2)],
      ['center', 30 + 50 * Math.cos(2) + 10 * Math.sin(2)],
    ]) {
      const sim = await deep([{ z: 80, vz: 20 }]);
      addForce(sim, 'spring', { strength: 4, damping: 0, origin, z: 30 });
      expectNear((await after(sim, 1))[0], { z }, 0.02, origin);
    }
  });

  it('stir in z too, with no divergence', async () => {
    const axes = ['x', 'y', 'z'];
    const at = { x: 431, y: 277, z: 53 };
    const sim = await deep(axes.flatMap((axis) => [-0.25, 0.25].map((by) => ({ ...at, [axis]: at[axis] + by }))));
    addForce(sim, 'noise', { strength: 1000 });
    const list = await after(sim, 1 / 60);
    const slopes = axes.map((axis, i) => list[i * 2 + 1][`v${axis}`] - list[i * 2][`v${axis}`]);
    expect(Math.abs(slopes[2])).to.be.above(0.005);
    expect(slopes[0] + slopes[1] + slopes[2]).to.be.closeTo(0, 0.0005);
  });
});

describe('a particle in depth', () => {
  it('stays while it is pinned, with substeps too, and is removed if its z runs away', async () => {
    const sim = await deep([{ z: 10, pinned: true }, { x: 100 }, { x: 200, vz: 1e30 }]);
    addForce(sim, 'expression', { az: 100 });
    sim.add('particle-collisions');
    const list = await after(sim, 1);
    expect(list).to.have.length(2);
    expectNear(list[0], { z: 10, vz: 0 });
    expectNear(list[1], { z: 50, vz: 100 }, 0.01);
  });

  it('follows a curve of speed along its elevation, and hands its depth and velocity on', async () => {
    const sim = await deep([]);
    const parent = addEmitter(sim, { burst: 1, lifetime: 1, angle: 0, elevation: 30, speed: '100 -> 200', z: 5 });
    sim.add('particle-emitter', { on: 'death', burst: 1, speed: 0, elevation: 0, inheritVelocity: 0.5 }, parent);
    expectNear((await after(sim, 1))[0], { z: 80, vz: 50, vx: 50 * Math.sqrt(3) }, 0.05);
  });

  it('bounces, wraps and dies at the front and the back of a boundary', async () => {
    const run = async (values) => {
      const sim = await deep([
        { vx: 40, vz: 100, size: 20 },
        { vz: -100, size: 20 },
      ]);
      sim.add('particle-boundary', { depth: 120, ...values });
      return after(sim, 1);
    };
    const bounced = await run({ restitution: 0.5, friction: 0.5, z: 10 });
    expectNear(bounced[0], { z: 40, vz: -50, vx: 20, x: 432 }, 0.4);
    expectNear(bounced[1], { z: -10, vz: 50 }, 0.01);
    expectNear((await run({ mode: 'wrap' }))[0], { z: -40, vz: 100 }, 0.01);
    expect(await run({ mode: 'kill' })).to.eql([]);
  });

  it('loses speed in z to the friction of a floor', async () => {
    const sim = await deep([{ y: 580, vy: 100, vz: 80 }]);
    sim.add('particle-boundary', { friction: 0.25 });
    expectNear((await after(sim, 0.5))[0], { vz: 60 });
  });
});

describe('the view of depth', () => {
  it('places a particle where CSS would, with or without perspective', async () => {
    for (const perspective of [500, undefined]) {
      const sim = await deep([{ x: 520, y: 230, z: 90, size: 32 }], { perspective, pitch: 50, yaw: -25 });
      const css = new DOMMatrix(`perspective(${perspective ?? 1e9}px) rotateX(50deg) rotateY(-25deg)`);
      const { x, y, w } = css.transformPoint({ x: 120, y: -70, z: -90 });
      expectNear((await drawn(sim))[0][0], { x: 400 + x / w, y: 300 + y / w, size: 32 / w }, 0.02);
    }
  });

  it('hides what is behind the viewer', async () => {
    expect((await drawn(await deep([{ z: -600 }, { z: -100 }])))[0].map(({ size }) => size)).to.eql([10]);
  });

  it('points a trail the way that the particle is seen to move', async () => {
    const sim = await deep([{ y: 400, vz: 100 }]);
    sim.add('particle-trails');
    sim.step(0.1);
    expectNear((await drawn(sim))[0][0], { rotation: 270 }, 0.1);
  });

  it("ends a spark's tail where it was seen a streak ago", async () => {
    const sim = await deep([{ x: 410, z: -400, vz: -1000, age: 1 }]);
    sim.add('particle-layer', { shape: 'spark', streak: 0.4 });
    const { words } = sim.draw(sim.sync().drawings[0], 0);
    expect(new Float32Array(words.slice(7, 8).buffer)[0]).to.be.closeTo(10 * 5 - 10, 0.01);
  });

  it('comes and goes while particles live, and starts them on the page each time', async () => {
    const sim = await deep([{ x: 500, z: 500, vz: 10 }]);
    addForce(sim, 'spring');
    expectNear((await drawn(sim))[0][0], { x: 450 });
    sim.settings.write('perspective', null);
    expectNear((await drawn(sim))[0][0], { x: 500 });
    sim.settings.write('perspective', 300);
    expectNear((await after(sim, 0.1))[0], { x: 500, z: 0, vz: 0 });
  });
});

describe('a flat system', () => {
  it('has no column and no instruction for depth, whatever its parts ask for', async () => {
    const build = async (asks) => {
      const sim = await simulate('wasm');
      const only = (values) => (asks ? values : {});
      addEmitter(sim, only({ z: '0..9' }));
      for (const type of ['point', 'spring', 'noise']) addForce(sim, type, { radius: 50, ...only({ z: '0..9' }) });
      addForce(sim, 'vortex', only({ axisX: '0..1' }));
      addForce(sim, 'expression', only({ az: '= sin(x)' }));
      sim.add('particle-boundary', { push: 5, ...only({ depth: 50 }) });
      const { columns, step } = sim.sync();
      expect([...columns].filter((name) => /z$/i.test(name))).to.eql([]);
      return step.move.kernel.code.map(({ op }) => op);
    };
    expect(await build(true)).to.eql(await build(false));
  });
});

describe('fading near an obstacle', () => {
  const BOX = [400, 300, 50, 50, 0, 0, 0, 0, 0, 0];
  const alphas = async (sim) => (await drawn(sim))[0].map(({ alpha }) => alpha);
  const row = (...xs) => xs.map((x) => ({ x, color: 'white' }));

  // The right edge of each is at x = 450.
  for (const shape of [
    { shape: 'circle' },
    { shape: 'rectangle' },
    { shape: 'element' },
    { shape: 'polygon', points: '350,250 450,250 450,350 350,350' },
    { shape: 'line', points: '420,0 420,600', thickness: 60 },
  ]) {
    it(`is a smoothstep of the distance from a ${shape.shape}, which moves nothing`, async () => {
      const sim = await deep(row(420, 460, 500), {});
      sim.add('particle-obstacle', { ...shape, mode: 'fade' }).setData(BOXES, BOX);
      expect((await after(sim, 0.1)).map(({ x }) => x)).to.eql([420, 460, 500]);
      expect(await alphas(sim)).to.eql([0, 40, 255]);
    });
  }

  it('goes inwards with keep="in", and joins any mode', async () => {
    const sim = await deep(row(400, 445), {});
    sim.add('particle-obstacle', { shape: 'circle', keep: 'in', fadeDistance: 20 });
    expect(await alphas(sim)).to.eql([255, 40]);
  });

  it('counts from where a particle is seen, for an element', async () => {
    const sim = await deep([{ x: 520, z: 500, color: 'white' }]);
    sim.add('particle-obstacle', { mode: 'fade' }).setData(BOXES, BOX);
    expect(await alphas(sim)).to.eql([40]);
  });
});
