import { expect } from '@open-wc/testing';
import { defineModule } from '../../elements/classes.ts';
import { afterTest, expectErrors, mount, mountAll, takeErrors } from './mount.js';

const BURST = '<particle-emitter burst="2" speed="0"></particle-emitter>';

describe('a bad value', () => {
  it('names its element, attribute and value and what is expected, and leaves the default', async () => {
    const system = await mount('<particle-emitter burst="1" size="huge"></particle-emitter>');
    await system.step(0.1);
    const [detail] = expectErrors(/^<particle-emitter size="huge">: .*expected/);
    expect(detail).to.include({ element: system.firstChild, attribute: 'size', value: 'huge' });
    expect((await system.getParticles())[0].size).to.equal(8);
  });

  it('leaves the last good one', async () => {
    const system = await mount('<particle-emitter rate="60" lifetime="9"></particle-emitter>');
    system.firstChild.setAttribute('rate', '5px');
    system.timeScale = {};
    await system.step(1);
    const details = expectErrors(/rate="5px"/, /time-scale/);
    expect(details.map(({ attribute }) => attribute)).to.eql(['rate', 'time-scale']);
    expect([system.count, system.firstChild.rate, system.timeScale]).to.eql([60, 60, 1]);
  });

  it('is warned of once, however often it is set', async () => {
    const system = await mount(BURST);
    for (const size of ['huge', 'huge', 4, 'huge']) {
      system.firstChild.size = size;
      await system.step();
    }
    const { errors, warnings } = takeErrors();
    expect([errors.length, warnings.length]).to.eql([2, 1]);
  });

  it('is not reported if it is put right in the same task', async () => {
    const system = await mount('<force-field type="wind"></force-field>');
    Object.assign(system.firstChild, { strength: 'strong', follow: '##' });
    Object.assign(system.firstChild, { strength: 5, follow: 'pointer' });
    await system.step();
    expect(takeErrors().errors).to.eql([]);
  });

  it('is reported for every kind of element and of attribute', async () => {
    await mount(`<particle-system paused background="bluish" motion="never">
      <particle-emitter follow="##" color="red -> "></particle-emitter>
      <force-field type="expression" ax="= alert(1)"></force-field>
      <particle-boundary restitution="lots"></particle-boundary>
      <particle-trails decay="-1"></particle-trails><particle-layer blend="ad"></particle-layer></particle-system>`);
    expectErrors(
      /background=/,
      /motion=.*auto/,
      /follow=.*selector/,
      /color=/,
      /ax=.*alert/,
      /restitution=/,
      /decay=/,
      /blend=.*add/,
    );
  });

  it('that is an object is reported with that object', async () => {
    const system = await mount(BURST);
    const [follow, type] = [{ x: 1 }, Object.create(null)];
    system.firstChild.follow = follow;
    system.firstChild.size = type;
    await system.step();
    expect(expectErrors(/follow/, /size/).map(({ value }) => value)).to.have.ordered.members([follow, type]);
  });

  it('past a limit is refused, and the limit is named', async () => {
    const system = await mount(`<particle-system paused capacity="1e9" prewarm="1e6s" step-rate="1e9" iterations="1e9">
      <particle-emitter burst="1e12" rate="0"></particle-emitter>
      <force-field type="expression" ax="= ${'x+'.repeat(600)}x" ay="= ${'('.repeat(40)}1${')'.repeat(40)}"></force-field>
      </particle-system>`);
    expectErrors(
      /capacity.*4,?194,?304/,
      /prewarm.*60/,
      /step-rate.*1,?000\b/,
      /iterations.*100\b/,
      /burst.*4,?194,?304/,
      /ax.*1,?000/,
      /ay.*32/,
    );
    system.capacity = 4e6;
    await system.step();
    expect([system.capacity, system.count]).to.eql([4e6, 0]);
  });
});

describe('a misspelling', () => {
  it('of a type, a shape or a mode gets the nearest name', async () => {
    const system = await mount(`<particle-emitter shape="cirle" burst="1" speed="0"></particle-emitter>
      <force-field type="gravty"></force-field><particle-boundary mode="warp"></particle-boundary>`);
    expectErrors(
      /shape="cirle".*Did you mean "circle"/,
      /type="gravty".*Did you mean "gravity"/,
      /Did you mean "wrap"/,
    );
    await system.step(1);
    expect((await system.getParticles())[0]).to.include({ vx: 0, vy: 0 });
  });

  it('of an attribute gets the nearest name, also when it is added later', async () => {
    const system = await mount(`<particle-system paused timescal="2"><particle-emitter colour="red"></particle-emitter>
      <particle-trails decy="1"></particle-trails><force-field></force-field></particle-system>`);
    expectErrors(/timescal="2".*"time-scale"/, /colour="red".*"color"/, /decy="1".*"decay"/);
    system.lastChild.setAttribute('strenght', '1');
    await system.step();
    expectErrors(/strenght="1".*"strength"/);
  });

  it('of a preset gets the nearest name, and the children still run', async () => {
    const system = await mount(`<particle-system paused preset="fier">${BURST}</particle-system>`);
    expect(expectErrors(/Did you mean "fire"/)[0]).to.include({ element: system, attribute: 'preset', value: 'fier' });
    expect(system.count).to.equal(2);
  });

  it("is not seen in HTML's attributes, or in a framework's", async () => {
    const foreign = `id="a" class="b" style="color: red" title="c" lang="en" part="d" role="none" tabindex="-1" is="e"
      data-rate="f" aria-label="g" _ngcontent-c1 ng-reflect-rate="1" data-v-1a2b v-cloak x-data x-ref="h" hx-get="i" key="j"
      ref="k" :rate="l" @click="m" onclick="" wire:key="n" q:id="o" name="p" itemprop="q" inert defer-hydration`;
    const tags = ['particle-emitter', 'force-field', 'particle-boundary', 'particle-layer', 'particle-trails'];
    await mount(
      `<particle-system ${foreign}>${tags.map((tag) => `<${tag} ${foreign}></${tag}>`).join('')}</particle-system>`,
    );
    expect(takeErrors()).to.eql({ errors: [], warnings: [] });
  });
});

describe('a fault', () => {
  it("in one child's module leaves the other children running", async () => {
    afterTest(defineModule({ name: 'broken', force: (p) => p.noSuchMethod() }));
    const system = await mount(
      `${BURST}<force-field type="broken"></force-field><force-field type="wind" strength="10"></force-field>`,
    );
    await system.step(1);
    expect(expectErrors(/noSuchMethod/)[0].element).to.equal(system.children[1]);
    expect((await system.getParticles()).map(({ vx }) => Math.round(vx))).to.eql([10, 10]);
  });

  it('in every attribute of one system leaves it and its neighbour running', async () => {
    const names = customElements
      .get('particle-system')
      .observedAttributes.filter((name) => !/paused|fullscreen|over/.test(name));
    const systems =
      await mountAll(`<particle-system paused ${names.map((name) => `${name}="?"`).join(' ')}>${BURST}</particle-system>
      <particle-system paused>${BURST}</particle-system>`);
    expectErrors(...names.map((name) => new RegExp(` ${name}="\\?"`)));
    expect(systems.map(({ count }) => count)).to.eql([2, 2]);
  });
});
