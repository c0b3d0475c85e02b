import { expect } from '@open-wc/testing';
import { addEmitter, addForce, after, describeOnBackends, drawn } from '../runtime/simulate.js';

describeOnBackends('inertia, radial gravity and layer colours', (simulate) => {
  it('inertia grows speed as exp(strength·t)', async () => {
    const sim = await simulate();
    addEmitter(sim, { burst: 1, speed: 100, angle: 0 });
    addForce(sim, 'inertia', { strength: 2 });
    expect((await after(sim, 0.5))[0].vx).to.be.closeTo(100 * Math.E, 0.1);
  });

  it('a point field with no radius is the same gravity, inwards or outwards, at any distance', async () => {
    for (const strength of [600, -600]) {
      const sim = await simulate();
      addForce(sim, 'point', { strength });
      sim.setParticles([
        { x: 430, y: 340 },
        { x: 400, y: -5000 },
      ]);
      const [near, far] = await after(sim, 0.1);
      const expected = [-0.6, -0.8, 0, 1].map((share) => share * strength * 0.1);
      [near.vx, near.vy, far.vx, far.vy].forEach((v, i) => expect(v).to.be.closeTo(expected[i], 0.01));
    }
  });

  it("a layer's colour runs over life, speed or heading, and keeps a particle's alpha", async () => {
    const sim = await simulate();
    addEmitter(sim, { burst: 1, speed: 100, angle: -90, lifetime: 1, color: '#00ff0080' });
    for (const colorBy of ['life', 'speed', 'heading'])
      sim.add('particle-layer', { color: 'black -> red', colorBy, topSpeed: 200 });
    sim.step(0.2);
    (await drawn(sim)).forEach(([{ red, green, alpha }], i) => {
      expect(red).to.be.closeTo(255 * [0.2, 0.5, 0.75][i], 1);
      expect([green, alpha]).to.eql([0, 128]);
    });
  });
});
