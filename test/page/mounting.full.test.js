import { expect } from '@open-wc/testing';
import { liveGpus } from '../elements/complaints.js';
import { mount, place, rendered, renderer } from '../elements/mount.js';
import { snapshot } from '../render/pixels.js';

const CHILDREN = `<particle-emitter burst="1" speed="0" size="4" color="var(--brand, red)" texture="square" lifetime="99"></particle-emitter>
  <force-field type="point" follow="pointer" strength="0"></force-field>`;

function create() {
  const system = document.createElement('particle-system');
  system.style.cssText = 'position: absolute; width: 8px; height: 8px';
  system.innerHTML = CHILDREN;
  return system;
}

async function ended(system) {
  await system.ready;
  while (system.simulation) await rendered();
}

describe('a system', () => {
  it('that is removed as Pixi loads settles `ready`, and draws when it returns', async () => {
    const holder = place('', renderer);
    const system = holder.appendChild(create());
    const gone = ended(system);
    system.remove();
    await gone;
    holder.append(system);
    expect((await snapshot(system)).coverage()).to.be.closeTo(16, 0.5);
  });

  it('that is mounted, unmounted and mounted at once is ready once, and bursts once', async () => {
    const holder = place('', renderer);
    const system = holder.appendChild(create());
    let readies = 0;
    system.addEventListener('particle-ready', () => readies++);
    const { ready } = system;
    system.remove();
    holder.append(system);
    await ready;
    await system.step(0.1);
    expect([readies, system.count]).to.eql([1, 1]);
  });

  it('can come and go 500 times, at any stage of starting, and each is collected', async () => {
    const witness = await mount(CHILDREN);
    const [from, to] = [place('', renderer), place('', renderer)];
    const references = [];

    async function cycle(i) {
      const system = from.appendChild(create());
      const ready = i % 5 ? undefined : system.ready;
      if (i % 10 === 0) references.push(await ready.then(() => new WeakRef(system.simulation)));
      else for (let turns = i % 7; turns > 0; turns--) await undefined;
      if (i % 3 === 0) to.append(system);
      system.remove();
      references.push(new WeakRef(system), new WeakRef(system.firstChild));
    }
    for (let i = 0; i < 500; i++) await cycle(i);
    await ended(await mount().then((last) => (last.remove(), last)));
    await snapshot(witness);

    const kept = () => references.filter((reference) => reference.deref()).length;
    for (let tries = 0; tries < 10 && kept(); tries++) {
      await rendered();
      await gc({ type: 'major', execution: 'async' });
    }
    expect(kept()).to.equal(0);
    expect(liveGpus()).to.have.length(1);
    expect((await snapshot(witness)).coverage()).to.be.closeTo(16, 0.5);
  });
});
