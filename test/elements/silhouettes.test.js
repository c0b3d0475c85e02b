import { expect } from '@open-wc/testing';
import { packPixels } from '../../src/modules/shapes/pixels.ts';
import { silhouette } from '../../src/modules/shapes/silhouette.ts';
import { expectNear, pluck } from '../runtime/expectations.js';
import { expectErrors, mount } from './mount.js';

/** A ring with radii of 20 and 40 px. */
const pen = Object.assign(document.createElement('canvas'), { width: 80, height: 80 }).getContext('2d');
pen.lineWidth = 20;
pen.arc(40, 40, 30, 0, 7);
pen.stroke();
const RING = pen.canvas.toDataURL();

async function fly(markup, particles, seconds) {
  const system = await mount(markup);
  await system.setParticles(particles.map((particle) => ({ y: 50, size: 0, ...particle })));
  await system.step(seconds);
  return system.getParticles();
}

describe('a silhouette', () => {
  it('stops particles at its outline and in its hole, as an obstacle', async () => {
    const markup = `<particle-obstacle shape="image" src="${RING}" mode="settle"></particle-obstacle>`;
    expectNear(
      pluck(
        await fly(
          markup,
          [
            { x: 0, vx: 200 },
            { x: 50, vx: 200 },
          ],
          0.2,
        ),
        'x',
      ),
      [10, 70],
      1.5,
    );
  });

  it('confines a force, as a zone', async () => {
    const markup = `<force-field type="gravity" strength="100" zone="image(src: ${RING}; width: 40)"></force-field>`;
    expectNear(pluck(await fly(markup, [{ x: 20 }, { x: 35 }, { x: 50 }], 0.1), 'vy'), [0, 10, 0], 0.01);
  });

  it('is reported where the image of a zone fails, and the force acts nowhere', async () => {
    const [{ vy }] = await fly(
      '<force-field type="gravity" zone="image(src: data:,x)"></force-field>',
      [{ x: 50 }],
      0.1,
    );
    expectErrors(/the image didn't load/);
    expect(vy).to.equal(0);
  });

  it("covers a text's strokes and not the gap between them", async () => {
    const probes = [{ x: 12 }, { x: 50 }];
    const obstacle =
      '<particle-obstacle shape="text" text="II" letter-spacing="0.5" width="80" mode="kill"></particle-obstacle>';
    expect(pluck(await fly(obstacle, probes, 0.05), 'x')).to.deep.equal([50]);
    const force =
      '<force-field type="gravity" strength="100" zone="text(text: II; letter-spacing: 0.5; width: 80)"></force-field>';
    expectNear(pluck(await fly(force, probes, 0.1), 'vy'), [10, 0], 0.01);
  });

  it('keeps to 1,024 edges for noise', () => {
    const data = Uint8Array.from({ length: 128 * 128 * 4 }, (_, i) => (Math.sin(i * i) > 0.2 ? 255 : 0));
    const chains = silhouette(packPixels({ width: 128, height: 128, data }, { scale: 1 }));
    expect(chains.flatMap(({ points }) => points).length / 2).to.be.within(256, 1024);
  });
});

describe('a text', () => {
  it('starts at its anchor, and grows by its letter spacing', async () => {
    const ends = async (spacing) => {
      const system = await mount(
        `<particle-emitter shape="text" text="HHH" font="20px sans-serif" letter-spacing="${spacing}" x="10" anchor-x="0" burst="900" speed="0"></particle-emitter>`,
      );
      await system.step(0.02);
      const xs = pluck(await system.getParticles(), 'x');
      return [Math.min(...xs), Math.max(...xs)];
    };
    const [, right] = await ends(0);
    expectNear(await ends(0.5), [10, right + 20], 1.5);
  });
});
