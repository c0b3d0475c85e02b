import { expect } from '@open-wc/testing';
import { snapshot } from '../render/pixels.js';
import { liveGpus, loseGpu } from './complaints.js';
import { backend, mount, place, renderer, takeErrors } from './mount.js';
import { holdTimers } from './timers.js';

const SYSTEM = `<particle-system paused style="width: 40px; height: 40px">
  <particle-emitter burst="1" speed="0" size="10" texture="square"></particle-emitter></particle-system>`;
const own = (markup) => `<particle-renderer backend="${backend}">${markup}</particle-renderer>`;
const expectDrawn = async (system) => expect((await snapshot(system)).coverage()).to.be.closeTo(100, 1);
const atImport = liveGpus().length;

describe('a renderer', () => {
  it('makes no context until a system needs one, and then one for all', async () => {
    expect([atImport, liveGpus().length, renderer.activeBackend]).to.eql([0, 0, undefined]);
    await Promise.all([mount(), mount(), mount()]);
    expect(liveGpus()).to.have.length(1);
  });

  it('is found through shadow roots, the nearest first, and goes with the last of its systems', async () => {
    await mount();
    const runOut = holdTimers();
    const outer = place(own(own(`<p><template shadowrootmode="open">${SYSTEM}</template></p>${SYSTEM}`))).firstChild;
    const inner = outer.firstChild;
    const systems = [inner.firstChild.shadowRoot.firstChild, inner.lastChild];
    await expectDrawn(systems[0]);
    expect([outer.activeBackend, inner.activeBackend]).to.eql([undefined, backend]);
    const gpu = liveGpus().at(-1);

    systems[1].remove();
    await runOut();
    expect(inner.activeBackend).to.equal(backend);
    await expectDrawn(systems[0]);

    systems[0].remove();
    await runOut();
    expect(inner.activeBackend).to.equal(undefined);
    if (backend === 'webgl') expect(gpu.isContextLost()).to.equal(true);
    else expect((await gpu.lost).reason).to.equal('destroyed');

    await expectDrawn(await mount(SYSTEM));
    inner.append(systems[1]);
    await expectDrawn(systems[1]);
  });

  it('goes without a warning after it has drawn a filter', async () => {
    const filter = '<particle-filter type="threshold"></particle-filter>';
    await mount(filter);
    const runOut = holdTimers();
    const other = place(own(SYSTEM.replace('<particle-emitter', `${filter}$&`))).firstChild;
    await other.firstChild.step();
    other.firstChild.remove();
    await runOut();
    expect([other.activeBackend, takeErrors().warnings]).to.eql([undefined, []]);
  });

  it('takes over a system that is moved into it, with its particles', async () => {
    const system = await mount(SYSTEM);
    await system.step(0.5);
    const other = place(own('')).firstChild;
    other.append(system);
    await expectDrawn(system);
    expect(other.activeBackend).to.equal(backend);
    expect((await system.getParticles())[0].age).to.be.closeTo(0.5, 1e-4);
  });

  it('draws again after its context is lost', async () => {
    const before = liveGpus();
    const system = place(own(SYSTEM)).querySelector('particle-system');
    await expectDrawn(system);
    const gpu = liveGpus().find((candidate) => !before.includes(candidate));
    await loseGpu(gpu);
    await new Promise(setTimeout);
    await expectDrawn(system);
  });
});
