import { expect } from '@open-wc/testing';
import { defineModule } from '../../elements/index.ts';
import { toMarkup } from '../../src/formats/index.ts';
import { snapshot } from '../render/pixels.js';
import { driveFrames } from './frames.js';
import { afterTest, expectErrors, mount, next, takeErrors } from './mount.js';

const FIXTURES = '/test/formats/fixtures/version-1';
const fixture = async (name) => (await fetch(`${FIXTURES}/${name}.json`)).json();
const urlOf = (file) => URL.createObjectURL(new Blob([JSON.stringify(file)]));
const burst = (count, attributes) => ({
  version: 1,
  attributes,
  children: [{ tag: 'particle-emitter', attributes: { burst: count } }],
});
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It should have failed.'),
    (error) => error,
  );

async function stateAfter(system, seconds) {
  await system.step(seconds);
  return system.getParticles();
}

describe('saving a system', () => {
  it('gives the file that its markup was made from', async () => {
    const file = await fixture('fountain');
    expect(JSON.parse(JSON.stringify(await mount(toMarkup(file))))).to.eql(file);
  });

  it('has what scripts set as properties, and nothing of the page', async () => {
    const system = await mount(
      '<h1 id="title">Hi</h1><div><particle-emitter style="color: red" title="x"></particle-emitter></div>',
    );
    const values = { size: { curve: [4, { min: 1, max: 2 }] }, velocity: [0, 9], lifetime: Infinity, disabled: true };
    Object.assign(system.querySelector('particle-emitter'), values, { follow: system.firstChild });
    const attributes = { size: '4 -> 1..2', velocity: '0, 9', lifetime: 'infinite', follow: '#title', disabled: '' };
    expect(system.toJSON().children).to.eql([{ tag: 'particle-emitter', attributes }]);
  });

  it('has the words that a text layer draws', async () => {
    const system = await mount('<text-layer> 5&nbsp;km\n <b>to</b><br>go<style>b { color: red }</style></text-layer>');
    expect(system.toJSON().children[0].text).to.equal('5\u00a0km to\ngo');
  });

  it("has the parameters of a user's module", async () => {
    const params = { kickBack: { kind: 'number', default: 0, help: '' } };
    afterTest(
      defineModule({
        element: 'force-field',
        name: 'kick',
        params,
        force: (p, { kickBack }) => p.accelerate(p.position.mul(kickBack)),
      }),
    );
    const file = (await mount('<force-field type="kick" kick-back="3"></force-field>')).toJSON();
    const copy = await mount();
    expect((await copy.load(file)).unsupported).to.eql([]);
    expect(copy.firstChild.getAttribute('kick-back')).to.equal('3');
  });

  it('with its particles lets a copy go on as it does, with their curves, though it had no seed', async () => {
    const system = await mount(`<particle-system paused><particle-emitter burst="20" lifetime="2..3" size="2..9 -> 0"
      color="red -> blue"></particle-emitter><force-field type="spring"></force-field></particle-system>`);
    await system.step(0.5);
    await system.updateParticle(3, { color: '#00ff00' });
    const copy = await mount();
    await copy.load(JSON.stringify(await system.save({ particles: true })));
    expect(await stateAfter(copy, 0.5))
      .to.eql(await stateAfter(system, 0.5))
      .and.have.length(20);
  });

  it('with its particles keeps a rope in one piece, though it had been edited', async () => {
    const system =
      await mount(`<particle-emitter y="10"><particle-joints type="rope" length="40" segments="3" angle="0"></particle-joints>
      </particle-emitter><force-field type="gravity"></force-field>`);
    system.querySelector('particle-joints').segments = 4;
    await system.step(0.2);
    const copy = await mount();
    await copy.load(await system.save({ particles: true }));
    const [ours, theirs] = [await stateAfter(copy, 0.2), await stateAfter(system, 0.2)];
    expect(ours).to.have.length(5);
    for (const [i, { x, y }] of ours.entries()) expect(Math.hypot(x - theirs[i].x, y - theirs[i].y)).to.be.below(0.5);
  });

  it('with its particles has their joints', async () => {
    const [system, file] = [await mount(), await fixture('pendulum')];
    await system.load(file);
    expect(await system.save({ particles: true })).to.eql({ ...file, attributes: { paused: '', seed: '3' } });
    const [pivot, bob] = await stateAfter(system, 0.2);
    expect(Math.hypot(bob.x - pivot.x, bob.y - pivot.y)).to.be.closeTo(30, 0.5);
    expect(bob.y).to.be.above(30);
  });
});

describe('load()', () => {
  it('replaces the effect, starts it from the beginning, and leaves the content of the page', async () => {
    const system =
      await mount(`<particle-system paused zoom="2" preset="snow"><particle-emitter burst="5"></particle-emitter>
      <layer-group><p>Mine</p></layer-group></particle-system>`);
    await system.step(0.2);
    system.stop();
    const file = await fixture('fountain');
    expect(await system.load(`${FIXTURES}/fountain.json`)).to.eql({
      format: 'particle-elements',
      unsupported: [],
      reasons: {},
    });
    expect(system.toJSON()).to.eql({ ...file, attributes: { ...file.attributes, paused: '' } });
    expect([system.count, system.querySelector(':scope > p').textContent]).to.eql([0, 'Mine']);
    const [first] = await stateAfter(system, 0.5);
    expect(first.y).to.be.closeTo(90 - 80 * first.age + 20 * first.age ** 2, 0.01);
    expect(system.count).to.be.closeTo(50, 1);
    expect((await snapshot(system)).at(98, 98)).to.eql([11, 11, 20, 255]);
  });

  it('that fails leaves the effect running as it was', async () => {
    const markup = '<particle-emitter rate="60"></particle-emitter>';
    const [system, twin] = [await mount(markup), await mount(markup)];
    await Promise.all([system.step(0.2), twin.step(0.2)]);
    for (const [source, message] of [
      [{ ...burst(1), version: 2 }, /newer/],
      ['/none.json', /404/],
      ['/test/docs/example-page.html', /HTML page/],
      [{ ...burst(1, { capacity: 1 }), particles: [{}, {}] }, /2 particles, which is more than the capacity, 1/],
    ])
      expect((await failureOf(system.load(source))).message).to.match(message);
    expect(system.outerHTML).to.equal(twin.outerHTML);
    expect(await stateAfter(system, 0.2)).to.eql(await stateAfter(twin, 0.2));
  });

  it('brings no script, handler or style into the page', async () => {
    const system = await mount();
    const evil = { onclick: 'window.hit = 1', style: 'position: fixed' };
    const text = '<img src=x onerror="window.hit = 1">';
    const children = [
      { tag: 'script', text: 'window.hit = 1' },
      { tag: 'text-layer', attributes: evil, text },
    ];
    const { unsupported } = await system.load({ version: 1, attributes: evil, children });
    expect(unsupported).to.have.length(5);
    expect([...system.querySelectorAll('*')].map((it) => [it.localName, it.attributes.length, it.textContent])).to.eql([
      ['text-layer', 0, text],
    ]);
    expect([system.onclick, system.style.position]).to.eql([null, '']);
  });

  it('gives way to a later one', async () => {
    const system = await mount();
    const [first] = await Promise.all([failureOf(system.load(urlOf(burst(1)))), system.load(burst(2))]);
    expect([first.name, system.count]).to.eql(['AbortError', 2]);
  });

  it('works before the system is in a page', async () => {
    const system = Object.assign(document.createElement('particle-system'), { paused: true });
    await system.load(await fixture('pendulum'));
    (await mount()).after(system);
    expect((await system.getParticles()).map(({ x }) => x)).to.eql([50, 80]);
  });

  it('plays on in a system that was out of the page for it', async () => {
    const system = await mount('<particle-system><particle-emitter burst="1"></particle-emitter></particle-system>');
    await system.load(burst(2));
    const holder = system.parentNode;
    system.remove();
    await system.load(burst(3));
    holder.append(system);
    await next(system, 'particle-load');
    expect(system.count).to.equal(3);
  });

  it('lists a field of its particles that nothing has a place for', async () => {
    const system = await mount();
    const { unsupported } = await system.load({ ...burst(0), particles: [{ x: 1 }, { x: 2, heat: 3 }] });
    expect([unsupported, system.count]).to.eql([['particles[1].heat'], 2]);
  });

  it('goes on playing in a system that plays', async () => {
    const frames = await driveFrames();
    const system = await mount('<particle-system><particle-emitter></particle-emitter></particle-system>');
    await frames.start();
    await system.load(burst(3));
    frames.run(7);
    expect((await system.getParticles()).map(({ age }) => age > 0.09)).to.eql([true, true, true]);
  });
});

describe('src', () => {
  const withSource = (url, inner = '') =>
    mount(`<particle-system paused zoom="2" src="${url}">${inner}</particle-system>`);

  it('is loaded by the time of ready, under the attributes and beside the children of the page', async () => {
    const system = await withSource(
      urlOf(burst(4, { zoom: 3, background: 'red' })),
      '<particle-emitter burst="1"></particle-emitter>',
    );
    expect([system.count, system.zoom, system.background, system.children.length]).to.eql([5, 2, 'red', 1]);
    const { attributes, children } = system.toJSON();
    expect([attributes, children.length]).to.eql([{ paused: '', zoom: '2', background: 'red' }, 2]);
  });

  it('has its particles by then too', async () =>
    expect((await withSource(`${FIXTURES}/pendulum.json`)).count).to.equal(2));

  it('may name a preset', async () => {
    const system = await withSource(urlOf({ version: 1, attributes: { preset: 'fire' }, children: [] }));
    expect(await stateAfter(system, 0.2)).not.to.be.empty;
  });

  it('changes the effect, keeps it if the next file is bad, and drops it when it is removed', async () => {
    const system = await withSource(urlOf(burst(4)));
    system.src = urlOf({ ...burst(6), extra: 1 });
    expect((await next(system, 'particle-load')).detail.unsupported).to.eql(['extra']);
    expect([system.count, takeErrors().warnings.join()]).to.satisfy(
      ([count, warning]) => count === 6 && /carried over: extra/.test(warning),
    );
    system.src = '/none.json';
    await system.step(0);
    expectErrors(/src="\/none.json".*404/);
    expect(system.count).to.equal(6);
    system.src = null;
    expect(system.toJSON().children).to.eql([]);
  });
});
