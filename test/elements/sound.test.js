import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { expectNear } from '../render/pixels.js';
import { afterTest, expectErrors, mount } from './mount.js';

const RATE = 48_000;
const SOUND = '<particle-behavior type="sound"></particle-behavior>';

/** Each expression is the rotation of one particle. */
async function probes(expressions, sound = SOUND) {
  const emitters = expressions.map(
    (text) => `<particle-emitter burst="1" lifetime="infinite" rotation="= ${text}"></particle-emitter>`,
  );
  const system = await mount(sound + emitters.join(''));
  const read = async (seconds = 0) => {
    await system.step(seconds);
    return (await system.getParticles()).map(({ rotation }) => rotation);
  };
  return { system, read, behavior: system.querySelector('particle-behavior') };
}

function tone(context, frequency, gain) {
  const oscillator = new OscillatorNode(context, { frequency });
  oscillator.start();
  return oscillator.connect(new GainNode(context, { gain }));
}

/** Has a system hear a tone, which then holds. */
async function sound(system, frequency, gain) {
  const context = new OfflineAudioContext(1, 4096, RATE);
  const node = (system.querySelector('particle-behavior').source = tone(context, frequency, gain));
  node.connect(context.destination);
  await system.step(0);
  await context.startRendering();
}

/** A second of a 1 kHz sine of amplitude 0.25, as a WAV file. */
function wav() {
  const samples = Int16Array.from({ length: RATE }, (_, i) => 8192 * Math.sin((2 * Math.PI * 1000 * i) / RATE));
  const [size, words] = [samples.byteLength, (...list) => Uint32Array.from(list)];
  const format = words(16, 0x10001, RATE, RATE * 2, 0x100002);
  return URL.createObjectURL(new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples]));
}

/** The test's own time limit ends the wait. */
async function until(read, expected) {
  while (Math.abs((await read(0.1))[0] - expected) > 0.02) await new Promise((done) => setTimeout(done, 10));
}

const gesture = () => sendKeys({ press: 'a' });

describe('sound', () => {
  it('resumes a context that has yet to run at a gesture, and hears a stream of it', async () => {
    const context = new AudioContext();
    afterTest(() => context.close());
    await context.suspend();
    const { read, behavior } = await probes(['mid']);
    const node = (behavior.source = tone(context, 1000, 0.25));
    expect(await read()).to.deep.equal([0]);
    await gesture();
    await until(read, 0.5);
    behavior.source = null;
    await until(read, 0);
    behavior.source = node.connect(new MediaStreamAudioDestinationNode(context)).stream;
    await until(read, 0.5);
  });

  it('puts the root of the amplitude of a tone in its own bands alone', async () => {
    const { system, read } = await probes(['level', 'bass', 'mid', 'treble', 'band(1000)', 'band(8000)']);
    for (const [hertz, expected] of [
      [120, [0.5, 0.5, 0, 0, 0, 0]],
      [1000, [0.5, 0, 0.5, 0, 0.5, 0]],
      [8000, [0.5, 0, 0, 0.5, 0, 0.5]],
    ]) {
      await sound(system, hertz, 0.25);
      await read(1);
      expectNear(await read(), expected, 0.02, `${hertz} Hz`);
    }
  });

  it('beats once when the bass comes in, and lets that decay', async () => {
    const { system, read } = await probes(['beat']);
    await sound(system, 120, 0.25);
    expect(await read()).to.deep.equal([1]);
    await read(0.25);
    expectNear(await read(), [Math.exp(-8 * 0.25)], 1e-3);
  });

  it("drives an emitter's rate, and pushes particles away at a beat", async () => {
    const system = await mount(`${SOUND}<particle-emitter rate="= 100 * bass" x="90" speed="0"></particle-emitter>`);
    await system.step(0.5);
    expect(system.count).to.equal(0);
    await sound(system, 120, 0.25);
    await system.step(0.2);
    expect(system.count).to.be.within(9, 10);
    const [{ vx, age }] = await system.getParticles();
    expect(vx).to.be.closeTo(1200 * age, 0.5);
  });

  it('shares an element between two listeners, and leaves it connected to the speakers', async () => {
    const { connect, disconnect } = AudioNode.prototype;
    const outputs = new Set();
    afterTest(() => Object.assign(AudioNode.prototype, { connect, disconnect }));
    Object.assign(AudioNode.prototype, {
      connect(to) {
        outputs.add(to);
        return connect.call(this, to);
      },
      disconnect(...to) {
        if (!to.length) outputs.clear();
        outputs.delete(to[0]);
        return disconnect.apply(this, to);
      },
    });
    const listener = '<particle-behavior type="sound" for="audio"></particle-behavior>';
    const { system, read, behavior } = await probes(
      ['mid'],
      `<audio loop src="${wav()}"></audio>${listener.repeat(2)}`,
    );
    await gesture();
    await system.querySelector('audio').play();
    await until(read, 0.5);
    behavior.remove();
    await until(read, 0.5);
    system.querySelector('particle-behavior').remove();
    expect(await read()).to.deep.equal([0]);
    expect([...outputs].map((node) => node.constructor)).to.deep.equal([AudioDestinationNode]);
  });

  it('says what it cannot listen to', async () => {
    const { read, behavior } = await probes(
      ['level'],
      '<p></p><particle-behavior type="sound" for="p"></particle-behavior>',
    );
    expectErrors(/for="p".*has no sound; expected an <audio>/);
    behavior.source = 'song.mp3';
    expect(await read()).to.deep.equal([0]);
    expectErrors(/source="song.mp3".*expected an AudioNode/);
  });
});
