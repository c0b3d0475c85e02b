import { expect } from '@open-wc/testing';
import { snapshot } from '../render/pixels.js';
import { driveFrames } from './frames.js';
import { expectErrors, mount } from './mount.js';

const oscillator = (attributes) => `<particle-oscillator ${attributes}></particle-oscillator>`;
const dot = (inside = '') =>
  `<particle-emitter burst="1" speed="0" lifetime="infinite" size="7">${inside}</particle-emitter>`;

async function after(system, seconds) {
  await system.step(seconds);
  return (await system.getParticles())[0];
}

describe('<particle-oscillator>', () => {
  const eighth = (1 - Math.SQRT1_2) / 2;
  const waves = { sine: [eighth, 1 - eighth], triangle: [0.25, 0.75], square: [0, 1], sawtooth: [0.125, 0.625] };
  for (const [wave, shares] of Object.entries(waves)) {
    it(`follows a ${wave} wave between ends in different units, and compiles nothing`, async () => {
      const system = await mount(
        dot(oscillator(`attribute="size" min="10px" max="50%" wave="${wave}" frequency="1.25"`)),
      );
      expect((await after(system, 0.1)).size).to.be.closeTo(10 + 40 * shares[0], 1e-3);
      const { program } = system.simulation;
      expect((await after(system, 0.4)).size).to.be.closeTo(10 + 40 * shares[1], 1e-3);
      expect(system.simulation.program === program).to.equal(true);
    });
  }

  it('acts on every step of a long advance', async () => {
    const swing = oscillator('for="#wind" attribute="strength" min="0" max="200" frequency="1"');
    const system = await mount(`${dot()}${swing}<force-field id="wind" type="wind" strength="5"></force-field>`);
    expect((await after(system, 1)).vx).to.be.closeTo(100, 0.01);
  });

  it('gives an emitter a rate, though it has a burst', async () => {
    const system = await mount(dot(oscillator('attribute="rate" min="0" max="120" wave="square" frequency="1"')));
    await system.step(1);
    expect(system.count).to.be.closeTo(61, 1);
  });

  it("moves its system's camera, from its phase", async () => {
    const system = await mount(oscillator('attribute="zoom" min="1" max="3" wave="sawtooth" phase=".25turn"'));
    await system.step(0.5);
    expect(system.simulation.settings.quantity('zoom').amount).to.be.closeTo(2, 1e-6);
    await system.setParticles([{ x: 60, y: 50 }]);
    expect((await snapshot(system)).centroid()[0]).to.be.closeTo(70, 0.1);
  });

  it('gives back what was last written when it is disabled or removed', async () => {
    const system = await mount(dot(oscillator('attribute="size" min="20" max="20"')));
    const [emitter, swing] = system.querySelectorAll('*');
    swing.disabled = true;
    expect((await after(system, 0)).size).to.equal(7);
    swing.disabled = false;
    emitter.size = 9;
    expect([(await after(system, 0)).size, emitter.size]).to.eql([20, 9]);
    swing.remove();
    expect((await after(system, 0)).size).to.equal(9);
  });

  it('keeps an empty system playing, whose fps follows the display', async () => {
    const frames = await driveFrames();
    const system = await mount(`<particle-system>${oscillator('attribute="zoom" min="1" max="2"')}</particle-system>`);
    await frames.start();
    for (const hertz of [50, 20]) {
      frames.run(100, hertz);
      expect(system.fps).to.be.closeTo(hertz, 1);
    }
  });

  for (const [attributes, message] of [
    ['attribute="sise" min="1" max="2"', /no such attribute.*Did you mean "size"/],
    ['attribute="color" min="1" max="2"', /can't oscillate/],
    ['attribute="size" min="1"', /max>: it is needed/],
    ['attribute="size" min="2s" max="3"', /min="2s".*not a length/],
    ['attribute="opacity" min="0" max="3"', /max="3".*at most 1/],
    ['for="#nobody" attribute="size" min="1" max="2"', /nothing matches/],
  ]) {
    it(`says what is wrong with ${attributes}, and changes nothing`, async () => {
      const system = await mount(dot(oscillator(attributes)));
      expect((await after(system, 0.1)).size).to.equal(7);
      expectErrors(message);
    });
  }
});
