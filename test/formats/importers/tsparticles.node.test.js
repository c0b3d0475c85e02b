import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { PRESETS } from '../../../src/formats/importers/tsparticles/presets.ts';
import { holds } from '../../property.js';
import { damaged } from '../damaged.js';
import { imported, particlesAfter } from './imported.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const all = (node, tag) => (node.children ?? []).flatMap((it) => [...(it.tag === tag ? [it] : []), ...all(it, tag)]);
const found = async (config, tag, options) =>
  all((await imported(config, options)).effect, tag).map((it) => it.attributes);
const listed = async (config) => (await imported(config)).unsupported.sort();
const near = (actual, expected, share = 0.01) =>
  assert.ok(Math.abs(actual - expected) <= Math.abs(expected) * share, `${actual} is not near ${expected}`);

/** One particle, from the middle of the box. */
const single = (particles) => ({
  emitters: { position: { x: 50, y: 50 }, startCount: 1, rate: { quantity: 0 } },
  particles,
});
const flying = (move) => ({ move: { enable: true, straight: true, direction: 'right', ...move } });

describe('particles.js', () => {
  it('is told from tsParticles by having its own spellings and no newer one', async () => {
    const old = { particles: { line_linked: { enable: false } } };
    const formats = [
      old,
      { ...old, fpsLimit: 60 },
      { particles: { number: { value: 5 } } },
      { preset: 'snow' },
      [{ preset: 'snow' }],
    ];
    const results = await Promise.all(formats.map((config) => imported(config)));
    assert.deepEqual(
      results.map(({ format }) => format),
      ['particles.js', ...Array(4).fill('tsparticles')],
    );
  });

  it('has `value` particles to each `value_area` thousand px², at half a pixel a frame for each unit of speed', async () => {
    const move = { speed: 4, direction: 'bottom-left', straight: true };
    const particles = await particlesAfter(
      { particles: { number: { value: 50, density: { value_area: 400 } }, move } },
      0.1,
    );
    assert.equal(particles.length, (50 * 800 * 600) / 400_000);
    for (const { vx, vy, size } of particles) assert.deepEqual([vx, vy, size], [-60, 120, 40]);
  });

  it('has links, grab and push unless they are switched off', async () => {
    const config = { particles: {}, retina_detect: true };
    assert.deepEqual(
      (await found(config, 'particle-links')).map((it) => it.distance ?? it['pointer-distance']),
      ['100', '100'],
    );
    assert.deepEqual(await found(config, 'particle-pointer'), [{ mode: 'emit', burst: '4' }]);
  });

  it("makes up in its links' opacity for that of the particles", async () => {
    const [links] = await found(
      {
        particles: { opacity: { value: 0.5 }, line_linked: { opacity: 0.4 } },
        interactivity: { events: { onhover: { enable: false } } },
      },
      'particle-links',
    );
    assert.equal(links.opacity * 0.5, 0.4);
  });
});

describe('tsParticles', () => {
  it('accelerates by a sixtieth of a pixel a frame in each frame, up to maxSpeed', async () => {
    const falling = (gravity) =>
      particlesAfter(single(flying({ speed: 2, gravity: { enable: true, ...gravity } })), 0.5);
    const [[free], [held]] = [await falling({ acceleration: 5 }), await falling({ acceleration: 50, maxSpeed: 3 })];
    near(free.vx, 60);
    near(free.vy, 5 * 30, 0.04);
    near(held.vy, 3 * 60);
  });

  it('lets a decaying particle go as far as the geometric series does', async () => {
    const [{ x }] = await particlesAfter(single(flying({ speed: 40, decay: 0.1 })), 2);
    near(x - 400, (20 * 0.9) / 0.1, 0.06);
  });

  it('ends a life when an animation reaches the end that destroys', async () => {
    const animation = { enable: true, speed: 50, sync: true, startValue: 'min', destroy: 'max' };
    const [{ lifetime, size, age }] = await particlesAfter(
      single({ size: { value: { min: 10, max: 70 }, animation } }),
      1,
    );
    near(lifetime, 60 / 0.5 / 60);
    near(size, 2 * (10 + 30 * age), 0.02);
  });

  it('emits in each life from the very start, and rests between lives', async () => {
    const config = { emitters: { rate: { delay: 0.25, quantity: 2 }, life: { duration: 1, delay: 2, count: 2 } } };
    const counts = await Promise.all([0.1, 2.9, 9].map(async (time) => (await particlesAfter(config, time)).length));
    assert.deepEqual(counts, [2, 8, 16]);
  });

  it('splits into `rate` pieces, each `factor` times smaller', async () => {
    const destroy = { mode: 'split', split: { rate: { value: 7 }, factor: { value: 4 } } };
    const life = { count: 1, duration: { value: 1, sync: true } };
    const pieces = await particlesAfter(single({ size: { value: 20 }, life, destroy }), 1.2);
    assert.deepEqual(
      pieces.map(({ size }) => size),
      Array(7).fill(10),
    );
  });

  it('takes its groups out of the whole number, and slows those that are farther away', async () => {
    const groups = { far: { number: { value: 2 }, zIndex: { value: 75 } } };
    const particles = await particlesAfter(
      { particles: { number: { value: 5 }, groups, ...flying({ speed: 4 }) } },
      0.1,
    );
    assert.deepEqual(
      particles.map(({ vx }) => vx),
      [30, 30, 120, 120, 120],
    );
  });

  it('keeps emitting at its limit, as the oldest give way', async () => {
    const config = { particles: { number: { limit: 20 } }, emitters: { rate: { delay: 0.1, quantity: 2 } } };
    const ages = (await particlesAfter(config, 5)).map(({ age }) => age);
    assert.ok(ages.length >= 16 && ages.length <= 20 && Math.max(...ages) <= 1, `${ages}`);
  });

  it('reads the spellings of every version alike', async () => {
    const versions = [
      {
        color: { value: '#f00' },
        size: { value: 5, random: true },
        line_linked: { enable: true },
        move: { enable: true, out_mode: 'bounce' },
      },
      {
        color: '#f00',
        size: { value: '5', random: { enable: true, minimumValue: 1 } },
        lineLinked: { enable: true },
        move: { enable: true, outMode: 'bounce' },
      },
      {
        paint: { color: { value: { r: 255, g: 0, b: 0 } } },
        size: { value: { min: 1, max: 5 } },
        links: { enable: true },
        move: { enable: true, outModes: { default: 'bounce' } },
      },
    ];
    const [first, ...later] = await Promise.all(versions.map((particles) => imported({ fpsLimit: 60, particles })));
    for (const result of later) assert.deepEqual(result, first);
    assert.equal(all(first.effect, 'particle-emitter')[0].attributes.size, '2..10');
  });

  it("lays a file over its preset, and an emitter's particles over the file's", async () => {
    const config = {
      preset: 'stars',
      particles: { number: { value: 3 }, color: 'red' },
      emitters: { particles: { color: 'blue' } },
    };
    const emitters = await found(config, 'particle-emitter');
    assert.deepEqual(
      emitters.map(({ burst, color, size }) => [burst, color, size]),
      [
        ['3', '#ff0000', '2..6'],
        ['1', '#0000ff', '2..6'],
      ],
    );
  });

  it('has every preset, of which three lose something', async () => {
    const lossy = [];
    for (const preset of Object.keys(PRESETS)) {
      const { effect, unsupported } = await imported({ preset });
      assert.ok(all(effect, 'particle-emitter').length, preset);
      if (unsupported.length) lossy.push(preset);
    }
    assert.deepEqual(lossy, ['confetticannon', 'matrix', 'squares']);
    await assert.rejects(imported({ preset: 'lava' }), /no preset "lava"/);
  });

  it("takes the responsive options for the box's width", async () => {
    const config = {
      particles: { number: { value: 9 } },
      responsive: [{ maxWidth: 500, options: { particles: { number: { value: 2 } } } }],
    };
    const bursts = await Promise.all(
      [400, 800].map(
        async (width) => (await found(config, 'particle-emitter', { box: { width, height: 300 } }))[0].burst,
      ),
    );
    assert.deepEqual(bursts, ['2', '9']);
  });

  it('lists what is on and not carried over, and nothing that is off', async () => {
    const config = (enable) => ({
      fullScreen: { enable, zIndex: -1 },
      particles: { orbit: { enable, radius: 9 }, links: { enable, frequency: 0.5 } },
      interactivity: {
        events: { onHover: { enable, mode: ['bubble', 'light'] } },
        modes: { light: { area: { radius: 5 } } },
      },
    });
    assert.deepEqual(await listed(config(false)), []);
    assert.deepEqual(await listed(config(true)), [
      'fullScreen',
      'interactivity.events.onHover.mode[1]',
      'particles.links.frequency',
      'particles.orbit',
    ]);
  });

  it('opens only the images that are drawn, and draws a disc for one that is missing', async () => {
    const config = (type) => ({ particles: { shape: { type, options: { image: { src: 'missing.png' } } } } });
    await imported(config('circle'), { openImage: () => assert.fail('It was opened.') });
    assert.deepEqual(await listed(config('image')), ['particles.shape.options.image.src']);
    assert.deepEqual(await found(config('image'), 'particle-layer'), [{ shape: 'disc' }]);
  });

  it('writes a bounded number of emitters, however the kinds multiply', async () => {
    const particles = { destroy: { mode: 'split', split: { count: -1, particles: Array(8).fill({}) } } };
    const { effect, unsupported } = await imported({ particles, emitters: Array(30).fill({ rate: {} }) });
    assert.equal(all(effect, 'particle-emitter').length, 32);
    assert.ok(unsupported.length);
  });
});

describe('both', () => {
  const names = [
    'particles.js/constellation',
    'particles.js/rising-stars',
    'tsparticles/lagoon',
    'tsparticles/streamers',
  ];

  it('carry the whole of each fixture', async () => {
    for (const name of names) assert.deepEqual(await listed(fixture(name)), [], name);
  });

  it('give only values that our elements take, whatever is damaged', async () => {
    const { fireworks, seaanemone, squares, ambient } = PRESETS;
    const configs = [...names.map(fixture), fireworks, seaanemone, squares, ambient].map((it) => ({
      ...it,
      retina_detect: true,
    }));
    await holds(100, fc.oneof(...configs.map(damaged)), async (config) => {
      await imported(config).catch(({ message }) => assert.match(message, /no known format/));
    });
  });
});
