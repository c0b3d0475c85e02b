import { expect } from '@open-wc/testing';
import { register } from '../../elements/base/register.ts';
import {
  ForceField,
  defineElements,
  ParticleEmitter,
  ParticleRenderer,
  ParticleSystem,
} from '../../elements/classes.ts';
import { expectErrors, mount, place, renderer, takeErrors } from './mount.js';

describe('a property', () => {
  it('reads the default, then its attribute, then the default again', () => {
    const emitter = document.createElement('particle-emitter');
    expect(emitter.size).to.equal(8);
    emitter.setAttribute('size', '12');
    expect(emitter.size).to.equal(12);
    emitter.setAttribute('size', '1..2');
    expect(emitter.size).to.equal('1..2');
    emitter.removeAttribute('size');
    expect(emitter.size).to.equal(8);
  });

  it('is in camel case, and the later of it and its attribute wins', async () => {
    const system = await mount('<particle-system paused time-scale="2"></particle-system>');
    expect(system.timeScale).to.equal(2);
    system.timeScale = 3;
    expect(system.timeScale).to.equal(3);
    system.setAttribute('time-scale', '2');
    expect(system.timeScale).to.equal(2);
    system.timeScale = undefined;
    expect(system.timeScale).to.equal(1);
  });

  it('that is a switch is true when present, unless it says "false"', () => {
    for (const [tag, name] of [
      ['particle-system', 'paused'],
      ['force-field', 'disabled'],
    ]) {
      const element = document.createElement(tag);
      const read = (text) => (element.setAttribute(name, text), element[name]);
      expect([element[name], ...['', 'false', name, ' FALSE ', 'true'].map(read)]).to.eql([
        false,
        true,
        false,
        true,
        false,
        true,
      ]);
      element[name] = false;
      expect(element.hasAttribute(name)).to.equal(false);
      element[name] = true;
      expect(element.getAttribute(name)).to.equal('');
    }
  });

  it('takes numbers, arrays and objects before its element is connected', async () => {
    const system = await mount();
    const values = { burst: 40, x: 10, y: '20%', speed: 0, size: { min: 2, max: 3 }, color: ['red', 'blue'] };
    system.append(Object.assign(document.createElement('particle-emitter'), values));
    const particles = await system.getParticles();
    expect(particles).to.have.length(40);
    for (const { x, y, size } of particles) expect([x, y, size >= 2 && size <= 3]).to.eql([10, 20, true]);
  });

  it('belongs to the type, whichever is set first', async () => {
    const system = await mount();
    await system.setParticles([{}]);
    const field = Object.assign(document.createElement('force-field'), { strength: 50, type: 'gravity' });
    system.append(field);
    await system.step(1);
    expect((await system.getParticles())[0].vy).to.be.closeTo(50, 1e-3);
    field.strength = null;
    expect([field.type, field.strength, field.angle]).to.eql(['gravity', 980, 90]);
  });

  it("can be read back at once, though its element's code has yet to load", async () => {
    const trails = document.createElement('particle-trails');
    trails.setAttribute('diffuse', '3');
    trails.decay = 2;
    expect([trails.decay, trails.diffuse]).to.eql([2, 3]);
  });

  it('rate is 0 where burst is set', () => {
    const emitter = document.createElement('particle-emitter');
    expect(emitter.rate).to.equal(100);
    emitter.burst = 5;
    expect(emitter.rate).to.equal(0);
  });
});

describe('definition', () => {
  const classes = { R: ParticleRenderer, S: ParticleSystem, E: ParticleEmitter, F: ForceField };

  for (const order of ['RSEF', 'FESR', 'SFRE', 'ERFS']) {
    const tags = [...order].map((letter) => classes[letter].tag).join(', ');
    it(`may come after the markup and its properties, in the order ${tags}`, async () => {
      const x = order.toLowerCase();
      const holder = place(`<${x}-particle-renderer><${x}-particle-system><${x}-particle-emitter speed="0" burst="1">
        <${x}-force-field type="wind"></${x}-force-field></${x}-particle-emitter></${x}-particle-system></${x}-particle-renderer>`);
      const [own, system, emitter, field] = holder.querySelectorAll('*');
      own.backend = 'webgl';
      system.paused = true;
      emitter.burst = 2;
      field.strength = 30;
      for (const letter of order) {
        register(classes[letter], x);
        await new Promise(setTimeout);
      }
      await system.step(1);
      expect((await system.getParticles()).map(({ vx }) => Math.round(vx))).to.eql([30, 30]);
      expect([own.activeBackend, system.hasAttribute('paused')]).to.eql(['webgl', true]);
    });
  }

  it('a bad property that was set before it is reported', async () => {
    const holder = place('<bad-particle-system paused></bad-particle-system>', renderer);
    holder.firstChild.zoom = -1;
    defineElements({ prefix: 'bad' });
    await holder.firstChild.ready;
    expectErrors(/<bad-particle-system zoom="-1">/);
  });

  it("twice is harmless, and a name that is someone else's is left with a warning", () => {
    class Other extends HTMLElement {}
    customElements.define('taken-force-field', Other);
    defineElements();
    defineElements({ prefix: 'taken' });
    expect(customElements.get('taken-force-field')).to.equal(Other);
    expect(takeErrors().warnings.join('\n')).to.match(/^[^\n]*<taken-force-field> is taken[^\n]*$/);
  });
});
