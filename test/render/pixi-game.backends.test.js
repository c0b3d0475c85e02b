import { expect } from '@open-wc/testing';
import { Container, Rectangle } from 'pixi.js';
import { loadEffect } from '../../src/pixi.ts';
import { expectNear } from './pixels.js';
import { SIDE, STILL, officialConfig, pixiStage, solid } from './pixi-stage.js';

const effectOf = (attributes) => ({ children: [{ tag: 'particle-emitter', attributes: { ...STILL, ...attributes } }] });
const failure = (promise) => promise.then(expect.fail, (error) => error.message);
const moving = () =>
  officialConfig(['textureSingle', { texture: solid('white', 8) }], ['moveSpeedStatic', { min: 40, max: 40 }]);

describe('a container in a game', () => {
  const game = pixiStage();
  const { create, play, render } = game;
  const actor = (options) => new Container({ parent: game.stage, ...options });

  for (const runtime of ['cpu', 'gpu']) {
    it(`emits where a Container in another parent is and faces, and leaves particles behind, on the ${runtime}`, async () => {
      const ship = actor({ parent: actor({ x: 40, y: 4, angle: 90, scale: 2 }), x: 3, y: 10 });
      const system = create({ runtime, x: 7, y: -5, follow: ship, src: moving() });
      // The ship is at (20, 10) and faces down.
      expectNear((await play(system, 0.5)).centroid(), [20, 30], 0.8);
      ship.position.set(0, 0);
      ship.angle = 123;
      expectNear((await play(system, 0.5)).centroid(), [20, 50], 0.8);
    });

    it(`turns a particle's picture as its Container was turned at its birth, on the ${runtime}`, async () => {
      const ship = actor({ x: 32, y: 32, angle: 90 });
      const bar = { size: 30, texture: 'square', 'scale-y': 0.2 };
      for (const start of [() => create({ runtime, follow: ship }, { ...STILL, ...bar }), () => create({ runtime })]) {
        ship.angle = 90;
        const system = start();
        if (!system.follow) system.fire(effectOf(bar), { at: ship });
        await play(system, 0.1);
        ship.angle = 0;
        const pixels = await play(system, 0.1);
        expect([pixels.at(32, 22)[3], pixels.at(22, 32)[3]]).to.eql([255, 0]);
        system.destroy();
      }
    });

    it(`fires copies with their own places and ends, on the ${runtime}`, async () => {
      const system = create({ runtime });
      const effect = effectOf({ lifetime: 1 });
      const first = system.fire(effect, { at: { x: 10, y: 10 } });
      system.update(0.5);
      const rock = actor({ x: 50, y: 30 });
      const second = system.fire(effect, { at: rock });
      rock.destroy();
      expectNear((await play(system, 0.25)).centroid(), [30, 20], 0.1);
      expectNear((await play(system, 0.5)).centroid(), [50, 30], 0.1);
      await system.simulation.settle();
      await first.finished;
      await system.stopEffects({ immediately: true });
      await second.finished;
      expect(render().coverage()).to.equal(0);
    });
  }

  it('aims at a Container, from an emitter and from a fired effect', async () => {
    const target = actor({ parent: actor({ x: 30 }), x: 10, y: 50 });
    const shot = { x: 10, y: 10, speed: 50, lifetime: 9 };
    const system = create({}, { ...STILL, ...shot, target });
    expectNear((await play(system, 0.5)).centroid(), [25, 30], 0.2);
    system.destroy();
    const firing = create();
    firing.fire(effectOf(shot), { target });
    expectNear((await play(firing, 0.5)).centroid(), [25, 30], 0.2);
  });

  it('gives each fired copy of a config its own `maxParticles`', async () => {
    const [system, effect] = [create(), await loadEffect(moving())];
    for (const y of [10, 30, 50]) system.fire(effect, { at: [10, y] });
    expectNear((await play(system, 0.5)).centroid(), [30, 30], 0.8);
    expect(system.count).to.equal(3);
  });

  it('spreads births evenly along the way that a Container has moved in a frame of three steps', async () => {
    const ship = actor();
    const stream = { ...STILL, burst: null, rate: 600 };
    const [own, firing] = [create({ follow: ship }, stream), create()];
    own.update(1 / 60);
    firing.fire(effectOf(stream), { at: ship });
    firing.update(1 / 60);
    ship.x = 60;
    for (const system of [own, firing]) {
      system.update(0.05);
      const places = (await system.simulation.getParticles()).flatMap(({ x }) => x || []).sort((a, b) => a - b);
      expectNear(
        [0.25, 0.5, 0.75].map((share) => places[Math.floor(places.length * share)]),
        [15, 30, 45],
        2,
      );
    }
  });

  it('ends an endless fired effect when its Container is destroyed', async () => {
    const [system, ship] = [create(), actor()];
    const { finished } = system.fire(effectOf({ rate: 60, lifetime: 0.2 }), { at: ship });
    system.update(1);
    expect(system.count).to.be.closeTo(12, 1);
    ship.destroy();
    system.update(0.5);
    await finished;
  });

  it("has a config's origin at its own position when its box has no size", async () => {
    const src = { ...moving(), pos: { x: 5, y: 10 } };
    expectNear((await play(create({ src, width: 0, height: 0, x: 10, y: 20 }), 0.5)).centroid(), [35, 30], 0.8);
  });

  it('emits only while `emitting`, which may be set before its file has come', async () => {
    const system = create({ src: { ...moving(), frequency: 0.1, maxParticles: 99 }, emitting: false });
    await play(system, 1);
    expect([system.emitting, system.count]).to.eql([false, 0]);
    for (let frame = 0; frame < 57; frame++) {
      system.emitting = true;
      system.update(1 / 60);
    }
    const { count } = system;
    expect(count).to.be.within(9, 10);
    system.emitting = false;
    system.update(1);
    expect(system.count).to.equal(count);
  });

  it('plays a config with an `emitterLifetime` again when `emitting` is set after its end', async () => {
    const system = create({
      src: { ...moving(), frequency: 0.1, emitterLifetime: 0.35, maxParticles: 99 },
      emitting: true,
    });
    await play(system, 1);
    expect([system.emitting, system.count]).to.eql([false, 3]);
    system.emitting = true;
    expect(system.emitting).to.equal(true);
    system.update(1);
    expect([system.emitting, system.count]).to.eql([false, 6]);
  });

  it('starts a config that has `emit: false` when it is switched on, or fired', async () => {
    const effect = await loadEffect({ ...moving(), emit: false });
    const [own, firing] = [create({ effect }), create()];
    own.update(0.1);
    expect([own.emitting, own.count]).to.eql([false, 0]);
    own.emitting = true;
    own.update(0.1);
    firing.fire(effect);
    firing.update(0.1);
    expect([own.count, firing.count]).to.eql([1, 1]);
  });

  it('emits at once at a Container, and resolves when those have died', async () => {
    const system = create({ x: 9 }, { ...STILL, burst: 0, lifetime: 0.5 });
    const died = system.emitFrom(system.emitters[0], 3, actor({ x: 20, y: 40 }));
    expectNear(render().centroid(), [20, 40], 0.1);
    expect(system.count).to.equal(3);
    system.update(1);
    await died;
  });

  it("takes a Container's own options", async () => {
    const [child, boundsArea] = [new Container(), new Rectangle(0, 0, 5, 5)];
    const options = { label: 'smoke', zIndex: 3, eventMode: 'none', boundsArea, paused: true };
    const system = create(
      { ...options, children: [child], position: { x: 8, y: 0 }, scale: 0.5, tint: 'red', alpha: 0.5 },
      STILL,
    );
    expect(system).to.include(options);
    expect(child.parent).to.equal(system);
    expectNear((await play(system)).at(24, 16), [255, 0, 0, 128]);
  });

  it('swings an attribute with an oscillator, in scaled time', async () => {
    const system = create({ timeScale: 2 }, { ...STILL, space: 'local' });
    system.add(
      'particle-oscillator',
      { attribute: 'x', min: 10, max: 50, frequency: 1, wave: 'triangle' },
      system.emitters[0],
    );
    system.update(0);
    for (let frame = 0; frame < 15; frame++) system.update(1 / 120);
    expectNear(render().centroid(), [30, 32], 1.5);
  });

  it('follows the pointer over a canvas that the page has scaled', async () => {
    const { canvas } = game.renderer;
    canvas.style.cssText = `position: fixed; left: 10px; top: 0; width: ${SIDE * 2}px; height: ${SIDE * 2}px`;
    document.body.append(canvas);
    const system = create({ x: 5 }, { ...STILL, follow: 'pointer' });
    canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: 50, clientY: 100 }));
    canvas.remove();
    expectNear((await play(system)).centroid(), [20, 50], 0.1);
  });

  it('fills a text, and keeps a force to its zone', async () => {
    const text = create({}, { ...STILL, size: 2, burst: 400, shape: 'text', text: 'I', font: 'bold 50px sans-serif' });
    const [across, down] = (await play(text)).variance();
    expect(down).to.be.above(across * 4);
    text.destroy();
    const system = create({}, { ...STILL, x: 16 });
    system.add('particle-emitter', { ...STILL, x: 48 });
    system.add('force-field', { type: 'gravity', strength: 40, x: 48, zone: 'rectangle(width: 20; height: 200)' });
    const pixels = await play(system, 1);
    expect([pixels.at(16, 32)[3], pixels.at(48, 32)[3], pixels.at(48, 52)[3]]).to.eql([255, 0, 255]);
  });

  it('saves its particles, and none of what it follows or has fired', async () => {
    const system = create({ follow: actor({ x: 10, y: 20 }) }, { ...STILL, speed: 20, angle: 0 });
    system.update(0.5);
    const src = JSON.stringify(await system.save({ particles: true }));
    system.fire('explosion');
    const { children } = await system.save();
    expect(children.map(({ attributes }) => attributes.follow)).to.eql([undefined]);
    system.destroy();
    expectNear((await play(create({ src }), 0.5)).centroid(), [30, 20], 0.1);
  });

  it('plays the later of two loads, and may be destroyed while it loads', async () => {
    const system = create({ src: moving() });
    await system.load('<particle-emitter burst="7"></particle-emitter>');
    system.update(0.1);
    expect(system.count).to.equal(7);
    const brief = create({ src: moving() });
    brief.destroy();
    await brief.load();
  });

  it('names the cause of bad input', async () => {
    expect(() => create({ effect: moving() })).to.throw('as `src`');
    expect(() => create({ follow: { x: 1, y: 1 } })).to.throw('follow: expected a Container');
    expect(() => create({ capacty: 5 })).to.throw('capacity');
    expect(() => create({ emitting: 'no' })).to.throw('true or false');
    const system = create({ src: { hello: 1 } });
    expect(await failure(system.fire(moving()).finished)).to.include('loadEffect()');
    expect(await failure(system.fire('explosion', { at: 'ship' }).finished)).to.include('`at` is not a place');
    expect(await failure(system.fire('explosion', { sped: 3 }).finished)).to.include('"speed"');
    await system.load();
    expect(game.errors.splice(0).join()).to.include('no known format');
  });
});
