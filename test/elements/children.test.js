import { expect } from '@open-wc/testing';
import { mount, mountAll, place, renderer } from './mount.js';

const dot = (attributes = '', inside = '') =>
  `<particle-emitter burst="1" speed="0" lifetime="99" ${attributes}>${inside}</particle-emitter>`;
const wind = (strength, attributes = '') =>
  `<force-field type="wind" strength="${strength}" ${attributes}></force-field>`;
const shadow = (markup, light = '') => `<div><template shadowrootmode="open">${markup}</template>${light}</div>`;

/** Each particle's gain of speed to the right over the next second. */
async function accelerations(system) {
  const before = await system.getParticles();
  await system.step(1);
  return (await system.getParticles()).map(({ vx }, i) => Math.round(vx - before[i].vx));
}

describe('a child', () => {
  it('is found at any depth, and inside shadow roots', async () => {
    const system = await mount(`<p><b>${dot()}</b></p>${shadow(shadow(wind(10)))}`);
    expect(await accelerations(system)).to.eql([10]);
  });

  it('is found through a slot, and is scoped by the emitter round that slot', async () => {
    const inner = `<particle-system paused>${dot('', '<slot name="own"></slot>')}<slot></slot></particle-system>`;
    const host = place(shadow(inner, dot() + wind(10, 'slot="own"') + wind(1)), renderer).firstChild;
    expect(await accelerations(host.shadowRoot.firstChild)).to.eql([11, 1]);
  });

  it('comes and goes with its slot', async () => {
    const inner = `<particle-system paused>${dot('', '<slot name="own"></slot>')}${dot()}</particle-system>`;
    const host = place(shadow(inner, wind(10)), renderer).firstChild;
    const [system, field] = [host.shadowRoot.firstChild, host.firstChild];
    expect(await accelerations(system)).to.eql([0, 0]);
    system.append(document.createElement('slot'));
    expect(await accelerations(system)).to.eql([10, 10]);
    field.slot = 'own';
    expect(await accelerations(system)).to.eql([10, 0]);
    field.slot = 'nowhere';
    expect(await accelerations(system)).to.eql([0, 0]);
  });

  it('belongs to the nearest system alone', async () => {
    const inner = `<particle-system paused>${dot()}${wind(5)}</particle-system>`;
    const systems = await mountAll(`<particle-system paused>${dot()}${wind(10)}${inner}</particle-system>`);
    expect(await Promise.all(systems.map(accelerations))).to.eql([[10], [5]]);
  });

  it("inside an emitter acts on that emitter's particles, wherever it is moved", async () => {
    const system = await mount(dot('', wind(10)) + dot());
    const field = system.querySelector('force-field');
    expect(await accelerations(system)).to.eql([10, 0]);
    system.children[1].append(field);
    expect(await accelerations(system)).to.eql([0, 10]);
    system.append(field);
    expect(await accelerations(system)).to.eql([10, 10]);
  });

  it('does nothing while it is disabled', async () => {
    const boundary = '<particle-boundary mode="kill" width="1" x="0" disabled></particle-boundary>';
    const system = await mount(dot() + dot('disabled') + wind(10, 'disabled') + boundary);
    const [, emitter, field, killer] = system.children;
    expect(await accelerations(system)).to.eql([0]);
    emitter.disabled = false;
    field.setAttribute('disabled', 'false');
    expect(await accelerations(system)).to.eql([10, 10]);
    killer.removeAttribute('disabled');
    await system.step();
    expect(system.count).to.equal(0);
  });

  it('can be added, edited, retyped and removed with the living kept', async () => {
    const system = await mount(dot());
    system.insertAdjacentHTML('beforeend', wind(10));
    const field = system.lastChild;
    expect(await accelerations(system)).to.eql([10]);
    field.setAttribute('strength', '20');
    expect(await accelerations(system)).to.eql([20]);
    field.type = 'gravity';
    expect(await accelerations(system)).to.eql([0]);
    field.angle = 180;
    expect(await accelerations(system)).to.eql([-20]);
    field.remove();
    expect(await accelerations(system)).to.eql([0]);
    expect((await system.getParticles())[0].age).to.be.closeTo(5, 1e-3);
  });

  it('that is moved to another system acts there', async () => {
    const [from, to] = await mountAll(`<particle-system paused>${dot()}</particle-system>`.repeat(2));
    from.insertAdjacentHTML('beforeend', wind(10));
    expect(await accelerations(from)).to.eql([10]);
    to.append(from.lastChild);
    expect([await accelerations(from), await accelerations(to)]).to.eql([[0], [10]]);
  });
});

describe('an emitter', () => {
  const looks = async (system) => (await system.getParticles()).map(({ id, color, size }) => [id, color, size]);
  const PAIR = dot('color="red" size="3"', wind(10)) + dot('color="blue" size="5"');

  it('that is reordered keeps its particles, and does not burst again', async () => {
    const system = await mount(PAIR);
    const before = await looks(system);
    system.append(system.firstChild);
    expect(await accelerations(system)).to.eql([10, 0]);
    expect(await looks(system)).to.eql(before);
  });

  it('that is removed leaves its particles their looks and their forces', async () => {
    const system = await mount(PAIR);
    const before = await looks(system);
    system.firstChild.remove();
    expect(await accelerations(system)).to.eql([10, 0]);
    expect(await looks(system)).to.eql(before);
  });

  it('that is added bursts once, and not again when it is edited', async () => {
    const system = await mount();
    await system.step(1);
    system.innerHTML = dot();
    await system.step();
    system.firstChild.size = '1..2 -> 0';
    await system.step();
    expect(system.count).to.equal(1);
  });

  it('follows a colour of the theme', async () => {
    const system = await mount(
      `<p style="--brand: red; color: lime">${dot('color="var(--brand)"')}${dot('color="currentColor"')}</p>`,
    );
    const colors = async () => (await system.getParticles()).map(({ color }) => color);
    expect(await colors()).to.eql(['#ff0000', '#00ff00']);
    system.firstChild.style.cssText = '--brand: blue; color: white';
    expect(await colors()).to.eql(['#0000ff', '#ffffff']);
  });
});
