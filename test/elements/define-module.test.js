import { expect } from '@open-wc/testing';
import { defineModule, vec2 } from '../../elements/classes.ts';
import { afterTest, expectErrors, mount } from './mount.js';

/** Defines a force to the right, with one parameter of this name, until the test ends. */
function definePush(name, parameter) {
  const undo = defineModule({
    name,
    params: { [parameter]: { kind: 'number', default: 5, help: '' } },
    force: (p, params) => p.accelerate(vec2(params[parameter], 0)),
  });
  afterTest(undo);
  return undo;
}

/** The speed that a particle at rest gains in a second. */
async function acceleration(system) {
  await system.setParticles([{}]);
  await system.step(1);
  return Math.round((await system.getParticles())[0].vx);
}

describe("a user's module", () => {
  it('has a type in markup, with live attributes and properties', async () => {
    definePush('push', 'pushPower');
    const system = await mount('<force-field type="push" push-power="10"></force-field>');
    const field = system.firstChild;
    expect([await acceleration(system), field.pushPower]).to.eql([10, 10]);
    field.setAttribute('push-power', '20');
    expect([field.pushPower, await acceleration(system)]).to.eql([20, 20]);
    field.pushPower = 30;
    expect(await acceleration(system)).to.equal(30);
    field.removeAttribute('push-power');
    expect(await acceleration(system)).to.equal(5);
  });

  it('may be defined after its elements, and their attributes and properties', async () => {
    const system = await mount(
      '<force-field type="late" vigor="10"></force-field><force-field type="late"></force-field>',
    );
    expectErrors(/no type "late"/, /no type "late"/);
    system.lastChild.vigor = 1;
    expect(await acceleration(system)).to.equal(0);
    definePush('late', 'vigor');
    expect(await acceleration(system)).to.equal(11);
  });

  it('takes a property that is set before its element is connected, over an earlier attribute', async () => {
    definePush('early', 'zest');
    const system = await mount();
    for (const expected of [10, 20]) {
      const field = document.createElement('force-field');
      field.type = 'early';
      field.setAttribute('zest', '1');
      field.zest = 10;
      system.append(field);
      expect(await acceleration(system)).to.equal(expected);
    }
  });

  it('may name a parameter as a method of elements is named', async () => {
    definePush('soft', 'blur');
    expect(await acceleration(await mount('<force-field type="soft" blur="10"></force-field>'))).to.equal(10);
  });

  it('has its attributes checked, and a zone like any force', async () => {
    definePush('checked', 'thrust');
    const system = await mount(
      '<force-field type="checked" thrust="big" thrusts="1" x="900" radius="9"></force-field>',
    );
    expectErrors(/thrust="big"/, /Did you mean "thrust"/);
    expect(await acceleration(system)).to.equal(0);
    system.firstChild.radius = null;
    expect(await acceleration(system)).to.equal(5);
  });

  it('stands in for a built-in one until it is taken away', async () => {
    const system = await mount('<force-field type="wind"></force-field>');
    const undo = definePush('wind', 'gust');
    expect(await acceleration(system)).to.equal(5);
    undo();
    expect(await acceleration(system)).to.equal(60);
  });

  it("may be a behaviour with a column, or an emitter's shape", async () => {
    afterTest(
      defineModule({
        name: 'marked',
        columns: { mark: (p) => p.x.mul(2) },
        appearance: (p) => (p.size = p.get('mark')),
      }),
    );
    afterTest(defineModule({ name: 'aside', element: 'particle-emitter', spawn: (p) => (p.x = p.x.add(7)) }));
    const system = await mount(
      '<particle-emitter shape="aside" burst="1"></particle-emitter><particle-behavior type="marked"></particle-behavior>',
    );
    expect((await system.getParticles())[0]).to.include({ x: 57, y: 50, mark: 114 });
  });
});
