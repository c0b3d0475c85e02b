import { expect } from '@open-wc/testing';
import { mount } from './mount.js';

describe('<particle-joints>', () => {
  it("makes a rope of its emitter's particles, which a script can tie a weight to", async () => {
    const system = await mount(`<particle-system paused>
      <particle-emitter x="50" y="0">
        <particle-joints type="rope" length="40" segments="2" angle="90"></particle-joints>
      </particle-emitter>
      <particle-joints id="ties"></particle-joints>
      <force-field type="gravity"></force-field>
    </particle-system>`);
    const ties = system.querySelector('#ties');
    const weight = await system.addParticle({ x: 50, y: 70 });
    await ties.addJoint({ a: 2, b: weight });
    await system.step(0.5);
    const heights = (await system.getParticles()).map(({ y }) => Math.round(y));
    expect(heights).to.deep.equal([0, 20, 40, 70]);
    expect(await ties.getJoints()).to.deep.equal([{ a: 2, b: weight, length: 30, broken: false }]);
  });
});
