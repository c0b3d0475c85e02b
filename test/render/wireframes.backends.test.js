import { expect } from '@open-wc/testing';
import { driveFrames } from '../elements/frames.js';
import { backend, mount } from '../elements/mount.js';
import { expectNear, snapshot } from './pixels.js';

const runtime = backend === 'webgpu' ? 'gpu' : 'cpu';

const rod = (attributes, system = 'paused') =>
  mount(
    `<particle-system ${system} runtime="${runtime}"><particle-wireframe shape="custom" vertices="-1 0 0, 1 0 0"
      size="40" spin-x="0" spin-y="0" opacity="1" ${attributes}></particle-wireframe></particle-system>`,
    { width: 60, height: 60 },
  );

describe('a wireframe with no particles', () => {
  it('is dashed along its edge, and turns', async () => {
    const system = await rod('color="red" width="4" dash="10" gap="6" spin="90"');
    const before = await snapshot(system);
    const alphas = [10, 19, 20, 25, 26, 35, 36].map((x) => before.at(x, 30)[3]);
    expectNear(alphas, [255, 255, 0, 0, 255, 255, 0], 12);
    await system.step(1);
    const after = await snapshot(system);
    expectNear(after.at(30, 15), [255, 0, 0, 255]);
    expect(after.at(15, 30)[3]).to.equal(0);
  });

  it('takes its width and colour from its depth', async () => {
    // Turned by 30°, the ends are 17.3 px to each side, at depths of 1/4 and 3/4.
    const pixels = await snapshot(await rod('yaw="30" perspective="1e9" color="red -> blue" width="16 -> 0"'));
    const across = (x) => Array.from({ length: 60 }, (_, y) => pixels.at(x, y)[3] / 255).reduce((a, b) => a + b);
    const depth = (x) => 0.5 + (0.25 * (x + 0.5 - 30)) / 17.32;
    expectNear([across(20), across(40)], [16 * (1 - depth(20)), 16 * (1 - depth(40))], 0.2);
    expect(pixels.at(15, 30)[0]).to.be.above(pixels.at(15, 30)[2]);
    expect(pixels.at(45, 30)[2]).to.be.above(pixels.at(45, 30)[0]);
  });

  it('asks for frames only while it moves', async () => {
    const frames = await driveFrames();
    const system = await rod('spin="90"', '');
    await frames.start();
    frames.run(3);
    expect(frames.waiting).to.equal(1);
    system.firstElementChild.spin = 0;
    await system.step(0);
    frames.run(3);
    expect(frames.waiting).to.equal(0);
  });
});
