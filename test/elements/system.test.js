import { expect } from '@open-wc/testing';
import { expectNear } from '../render/pixels.js';
import { mount, next, place, renderer } from './mount.js';

const STREAM = '<particle-emitter rate="60" lifetime="10"></particle-emitter>';
const system = (attributes, children = STREAM) => `<particle-system paused ${attributes}>${children}</particle-system>`;
const refusal = (promise) => promise.then(() => 'It was not refused.', String);

describe('the attributes of a system', () => {
  it('capacity bounds the living, even at rate="1e12", and can be raised live', async () => {
    const full = await mount(system('capacity="50"', '<particle-emitter rate="1e12"></particle-emitter>'));
    await full.step(0.1);
    expect(full.count).to.equal(50);
    expect(full.overflow).to.be.above(0);
    full.capacity = 80;
    await full.step(0.1);
    expect(full.count).to.equal(80);
  });

  it('seed repeats a run, and without one each run differs', async () => {
    const runs = [];
    for (const attributes of ['seed="7"', 'seed="7"', 'seed="8"', '', '']) {
      const seeded = await mount(system(attributes));
      await seeded.step(0.1);
      runs.push(JSON.stringify(await seeded.getParticles()));
    }
    expect(runs.map((run) => runs.indexOf(run))).to.eql([0, 0, 2, 3, 4]);
  });

  it('prewarm has run by the time it is ready, with children whose code loads late', async () => {
    const warm = await mount(system('prewarm="2s"', `${STREAM}<particle-boundary></particle-boundary>`));
    expect(warm.count).to.equal(120);
    for (const { x, y } of await warm.getParticles()) expectNear([x, y], [50, 50], 50);
  });

  it('step-rate is the number of steps in a second, and step() takes one', async () => {
    const coarse = await mount(system('step-rate="10"', ''));
    await coarse.setParticles([{ x: 0, vx: 100 }]);
    await coarse.step();
    expect((await coarse.getParticles())[0].x).to.be.closeTo(10, 1e-4);
  });

  it('runtime="cpu" is the active one', async () => {
    expect((await mount(system('runtime="cpu"'))).activeRuntime).to.equal('cpu');
  });

  it('preset gives an effect that children add to, and that can be taken away', async () => {
    const fire = await mount(system('preset="Fire"', '<particle-emitter burst="3" lifetime="99"></particle-emitter>'));
    await fire.step(1);
    expect(fire.count).to.be.above(50);
    expect(fire.children).to.have.length(1);
    fire.removeAttribute('preset');
    await fire.step(10);
    expect(fire.count).to.equal(3);
  });

  it('percentages follow the box as it is resized', async () => {
    const box = await mount('<particle-emitter x="25%" y="100%" rate="0" speed="0"></particle-emitter>');
    box.style.cssText = 'width: 200px; height: 40px';
    box.firstChild.emit(1);
    expect((await box.getParticles())[0]).to.include({ x: 50, y: 40 });
  });
});

describe('the members of a system', () => {
  it('play() and pause() set the paused attribute', async () => {
    const player = await mount();
    player.play();
    expect([player.paused, player.hasAttribute('paused')]).to.eql([false, false]);
    player.pause();
    expect([player.paused, player.hasAttribute('paused')]).to.eql([true, true]);
  });

  it('stop() ends emission and lets the living finish, until play()', async () => {
    const stream = await mount('<particle-emitter rate="60" lifetime="1"></particle-emitter>');
    await stream.step(0.5);
    stream.stop();
    await stream.step(0.25);
    expect(stream.count).to.equal(30);
    await stream.step(1);
    expect(stream.count).to.equal(0);
    stream.play();
    stream.pause();
    await stream.step(0.5);
    expect(stream.count).to.equal(30);
  });

  it('clear() removes the living, and emitters go on', async () => {
    const stream = await mount(STREAM);
    await stream.step(1);
    stream.clear();
    expect(stream.count).to.equal(0);
    await stream.step(0.5);
    expect(stream.count).to.equal(30);
  });

  it('restart() repeats the run, with its bursts, even after stop()', async () => {
    const stream = await mount(`${STREAM}<particle-emitter burst="5"></particle-emitter>`);
    await stream.step(0.5);
    const first = await stream.getParticles();
    stream.stop();
    stream.restart();
    await stream.step(0.5);
    expect(await stream.getParticles())
      .to.eql(first)
      .and.have.length(35);
  });

  it('setParticles() replaces them, with defaults, and getParticles() gives them by id', async () => {
    const set = await mount('<particle-emitter burst="5"></particle-emitter>');
    await set.setParticles([{ id: 9, x: 1, y: 2, vx: 3, vy: 4, size: 5, mass: 6, age: 1, lifetime: 2 }, { id: 4 }]);
    const [bare, whole] = await set.getParticles();
    expect(whole).to.include({ id: 9, x: 1, y: 2, vx: 3, vy: 4, size: 5, mass: 6, age: 1, lifetime: 2 });
    expect(bare).to.include({ id: 4, vx: 0, vy: 0, mass: 1, age: 0, lifetime: Infinity });
    await set.step(2);
    expect(set.count).to.equal(1);
  });

  it('calls that are not awaited take effect in order, even before it is ready', async () => {
    const early = place(system('', ''), renderer).firstChild;
    early.setParticles([{ x: 0, vx: 10 }]);
    early.step(1);
    const between = early.getParticles();
    early.step(1);
    expectNear([(await between)[0].x, (await early.getParticles())[0].x], [10, 20], 1e-3);
  });

  it('clear(), stop() and restart() take their turn after calls that are not awaited', async () => {
    const stream = await mount(STREAM);
    stream.setParticles([{}, {}]);
    stream.clear();
    expect(await stream.getParticles()).to.eql([]);
    stream.step(1);
    stream.restart();
    expect(await stream.getParticles()).to.eql([]);
    stream.step(1);
    stream.stop();
    await stream.step(1);
    expect(stream.count).to.equal(60);
  });

  it('bad arguments are refused by name, and change nothing', async () => {
    const strict = await mount(system('capacity="2"', '<particle-emitter burst="1"></particle-emitter>'));
    for (const seconds of [-1, NaN, Infinity, 1e9, '1'])
      expect(await refusal(strict.step(seconds))).to.match(/seconds/);
    expect(await refusal(strict.setParticles([{ x: NaN }]))).to.match(/particle 0: x is NaN/);
    expect(await refusal(strict.setParticles([{}, {}, {}]))).to.match(/capacity/);
    expect(await refusal(strict.setParticles(null))).to.match(/list/);
    expect(await strict.getParticles()).to.have.length(1);
  });

  it('step() outside a document is refused, and ready waits for one', async () => {
    const loose = document.createElement('particle-system');
    const { ready } = loose;
    expect(await refusal(loose.step(1))).to.match(/must be in a document/);
    place('', renderer).append(loose);
    await ready;
    expect((await loose.snapshot()).type).to.equal('image/png');
  });

  it('a move in the page keeps the particles', async () => {
    const moved = await mount(STREAM);
    await moved.step(0.5);
    const before = await moved.getParticles();
    place('', renderer).append(moved);
    expect(await moved.getParticles()).to.eql(before);
  });
});

describe('the events of a system', () => {
  it('bubble out of a shadow root, once each', async () => {
    const heard = [];
    const children = '<particle-emitter burst="3" lifetime="1"></particle-emitter>';
    const holder = place(`<p><template shadowrootmode="open">${system('', children)}</template></p>`, renderer);
    for (const type of ['particle-ready', 'particle-complete']) holder.addEventListener(type, () => heard.push(type));
    const inner = holder.firstChild.shadowRoot.firstChild;
    await next(holder, 'particle-ready');
    await inner.step(0.9);
    expect(heard).to.eql(['particle-ready']);
    await inner.step(0.2);
    await inner.step(1);
    expect(heard).to.eql(['particle-ready', 'particle-complete']);
  });

  it('particle-complete waits for the end of a stream with gaps in it', async () => {
    const sparse = await mount('<particle-emitter rate="2" lifetime="0.1" duration="2"></particle-emitter>');
    let completions = 0;
    sparse.addEventListener('particle-complete', () => completions++);
    for (let i = 0; i < 7; i++) await sparse.step(0.2);
    expect(completions).to.equal(0);
    await sparse.step(1);
    expect(completions).to.equal(1);
  });
});
