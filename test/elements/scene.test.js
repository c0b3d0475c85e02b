import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { expectNear, snapshot } from '../render/pixels.js';
import { driveFrames } from './frames.js';
import { afterTest, mount, place, rendered } from './mount.js';

const centerOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
};
const BOX = 'width="20" height="20" anchor="0.5, 0.5"';
const ONE = 'rate="0" lifetime="9" size="2"';

describe('a scene layer', () => {
  it('takes a real click through rotation and nesting, within its hitbox', async () => {
    const system = await mount(`<layer-group id="outer" x="50" y="10" rotation="90">
      <layer-group id="inner" x="20" y="0" width="40" height="10" scale="1.5" hitbox="20 0 20 10"></layer-group></layer-group>`);
    await system.step(0);
    afterTest(resetMouse);
    const hits = [];
    system.addEventListener('click', ({ target }) => hits.push(target.id));
    // The hitbox is from 35 to 50 across, and from 60 to 90 down.
    for (const position of [
      [42, 75],
      [42, 45],
      [55, 75],
      [37, 88],
    ])
      await sendMouse({ type: 'click', position });
    expect(hits).to.deep.equal(['inner', '', '', 'inner']);
  });

  it('moves at a speed, and a later move cuts the first short where it is', async () => {
    const system = await mount(`<layer-group x="10" y="10" ${BOX}></layer-group>`);
    const layer = system.firstElementChild;
    const first = layer.moveTo({ x: 70, y: 90 }, { speed: 100 });
    await system.step(0);
    await system.step(0.5);
    expectNear(centerOf(layer), [40, 50], 0.1);
    const second = layer.moveTo({ x: 0, y: 50 }, { duration: 0.2 });
    expect(await first).to.equal(false);
    await system.step(0.1);
    expectNear(centerOf(layer), [20, 50], 0.1);
    await system.step(0.1);
    expect([await second, layer.x, layer.y]).to.deep.equal([true, 0, 50]);
  });

  it('can be moved as soon as it is added, and stops when it is removed', async () => {
    const system = await mount();
    const layer = system.appendChild(document.createElement('layer-group'));
    const moving = layer.moveTo({ x: 9, y: 9 });
    await system.step(0.1);
    layer.remove();
    expect(await moving).to.equal(false);
  });

  it('shakes within its amplitude, and ends where it was', async () => {
    const system = await mount(`<layer-group x="50" y="50" ${BOX}></layer-group>`);
    const layer = system.firstElementChild;
    const shaking = layer.shake({ amplitude: 5, duration: 0.2 });
    await system.step(0);
    await system.step(0.05);
    expect(Math.abs(centerOf(layer)[0] - 50)).to.be.within(0.5, 5);
    await system.step(0.15);
    expect(await shaking).to.equal(true);
    expectNear(centerOf(layer), [50, 50], 0.01);
    expect((await layer.shake({ duration: -1 }).catch((error) => error)).message).to.contain('duration is -1');
  });

  it('stops the motions and emitters inside it while it is paused', async () => {
    const system = await mount(`<layer-group paused><layer-group x="10" y="10" ${BOX}>
      <particle-emitter rate="60" lifetime="9"></particle-emitter></layer-group></layer-group>`);
    const [group, layer] = system.querySelectorAll('layer-group');
    layer.moveTo({ x: 70, y: 10 });
    await system.step(0.5);
    expectNear([...centerOf(layer), system.count], [10, 10, 0], 0.01);
    group.paused = false;
    await system.step(0.5);
    expectNear([...centerOf(layer), system.count], [40, 10, 30], 1);
  });

  it('fires from an emitter inside it, which moves and turns with it', async () => {
    const system = await mount(`<layer-group x="20" y="20" rotation="90" ${BOX}>
      <particle-emitter x="10" angle="0" speed="100" ${ONE}></particle-emitter></layer-group>`);
    const layer = system.firstElementChild;
    layer.moveTo({ x: 60, y: 20 }, { duration: 0.1 });
    await system.step(0);
    await system.step(0.2);
    layer.firstElementChild.emit(1);
    const [{ x, y, vx, vy }] = await system.getParticles();
    expectNear([x, y, vx, vy], [60, 30, 0, 100], 0.01);
  });

  it('is followed, aimed at and bounced off', async () => {
    const system = await mount(`<layer-group id="gun" x="10" y="50" ${BOX}></layer-group>
      <layer-group id="wall" x="70" y="50" ${BOX}></layer-group>
      <particle-emitter follow="#gun" target="#wall" angle="0" speed="100" ${ONE}></particle-emitter>
      <particle-obstacle for="#wall" restitution="1"></particle-obstacle>`);
    system.querySelector('particle-emitter').emit(1);
    await system.step(0.8);
    const [{ x, y, vx }] = await system.getParticles();
    // It turns at 60 less its radius, after 49 of its 80 px.
    expectNear([x, y, vx], [28, 50, -100], 2);
  });

  it('asks for no frames while idle, and for one when a style sheet recolours it', async () => {
    const frames = await driveFrames();
    const { sheet } = place('<style>#panel { height: 50px; background: red }</style>').querySelector('style');
    const system = await mount('<particle-system><layer-group id="panel"></layer-group></particle-system>');
    await frames.start();
    frames.run(3);
    await rendered();
    frames.run(3);
    expect(frames.waiting).to.equal(0);
    sheet.cssRules[0].style.background = 'blue';
    await rendered();
    await rendered();
    expect(frames.waiting).to.equal(1);
    frames.run(1);
    expectNear((await snapshot(system)).at(9, 9), [0, 0, 255, 255]);
  });
});
