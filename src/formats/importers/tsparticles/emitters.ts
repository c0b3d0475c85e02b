import { FPS, mean, type Span } from '../numbers.ts';
import { num, type Values, type Written } from '../write.ts';
import { plain } from './amounts.ts';
import type { Population } from './field.ts';
import { modeOptions } from './interactivity.ts';
import { Options } from './options.ts';
import { readParticles, type Source } from './particles.ts';
import type { Scene } from './scene.ts';

interface Schedule {
  /** Particles a second, in the long run; the seconds between waves; and those from one life to the next. */
  readonly rate: number;
  readonly interval: number;
  readonly cycle?: number;
  /** Particles that come at once, though the emitter waits. */
  readonly early: number;
  write(share: number): Values;
}

/** The steps of the R2 sequence, whose points spread evenly over a square. */
const STEPS = { x: 0.7549, y: 0.5698 };

function readSchedule(emitter: Options): Schedule {
  const [rate, life] = [emitter.at('rate'), emitter.at('life')];
  const quantity = rate.at('quantity').span(1, 0, 10_000).map(Math.ceil) as unknown as Span;
  rate.ignore('value');
  const interval = Math.max(1 / FPS, mean(rate.at('delay').span(0.1)));
  const [active, rest] = ['duration', 'delay'].map((key) => mean(life.at(key).span(0)));
  const lives = Math.ceil(life.at('count').number(0, -1));
  const cycle = active ? Math.max(1 / FPS, active + rest) : undefined;
  const delay = life.at('wait').boolean() && rest > 0 && rest;
  const startCount = emitter.at('startCount').number(0);
  const first = delay ? 0 : startCount;
  const rests = !!cycle && rest > 0 && lives !== 1;
  const duty = rests ? Math.max(active / cycle, 1e-6) : 1;
  // The wait for a wave runs on from life to life, so waves that are rarer than lives are simply further apart.
  const isGated = rests && interval < active;
  const gap = rests && !isGated ? interval / duty : interval;
  const clock = delay ? `time - ${num(delay)}` : 'time';
  const gated = (value: number): string =>
    `= mod(${clock} + 0.001, ${num(cycle!)}) < ${num(active)} ? ${num(value)} : 0`;
  return {
    rate: (mean(quantity) / interval) * duty,
    interval: gap,
    cycle,
    early: startCount - first,
    write(share) {
      const each = mean(quantity);
      // A share is left to chance, since a wave may be of one particle.
      const timing = { delay, duration: !!cycle && lives > 0 && cycle * lives - rest, chance: share < 1 && share };
      if (!each) return { burst: first, ...timing };
      if (first) return { burst: first + each, rate: isGated ? gated(each / gap) : each / gap, ...timing };
      return { burst: isGated ? gated(each) : plain(quantity), interval: gap, ...timing };
    },
  };
}

/** An emitter with no one place takes a new one for each of its lives. */
function readPlace(position: Options, cycle: number | undefined): Values {
  position.ignore('mode');
  const along = (axis: 'x' | 'y'): string => {
    const [low, high] = position.at(axis).present ? position.at(axis).signedSpan(50) : [0, 100];
    if (low === high || !cycle) return `${num(mean([low, high]))}%`;
    return `= mix(${num(low)}%, ${num(high)}%, fract(0.5 + ${STEPS[axis]} * floor(time / ${num(cycle)} + 0.001)))`;
  };
  return { x: along('x'), y: along('y') };
}

function readArea(emitter: Options): Values {
  const [size, shape] = [emitter.at('size'), emitter.at('shape')];
  const unit = size.at('mode').word() === 'precise' ? '' : '%';
  const [width, height] = ['width', 'height'].map((side) => size.at(side).number(0));
  const edge = !emitter.at('fill').boolean(true);
  const type = shape.main('type').word('square');
  const id = emitter.at('domId').string();
  if (/^[a-z][\w-]{0,100}$/i.test(id)) return { shape: 'element', for: `#${id}`, edge };
  if (id) emitter.at('domId').refuse("It isn't a plain id, so the emitter's position is used.");
  if (!width && !height) {
    shape.ignore();
    return {};
  }
  const box = { width: num(width) + unit, height: num(height) + unit, edge };
  const text = shape.at('options').at('text').main('text');
  if (type === 'canvas' && typeof text.raw === 'string' && text.raw.trim()) {
    shape.at('options').refuse('Its text is set in our font, to fit the emitter.');
    return { shape: 'text', text: text.string().slice(0, 1000), ...box };
  }
  if (type !== 'square' && type !== 'circle') shape.refuse('The emitter is an oval of the same size.');
  return { shape: type === 'square' || !width || !height ? 'rectangle' : 'oval', ...box };
}

/** The file's emitters, and those that a click starts. */
export async function readEmitters(
  particles: Options,
  { limit, evicts }: Population,
  scene: Scene,
): Promise<Written[]> {
  const given = scene.root.at('emitters').items();
  const onClick = modeOptions(scene, 'emitters', 'emitter');
  const listed = onClick.at('value').present ? onClick.at('value') : onClick;
  const clicked = scene.modes.press.has('emitter') ? listed.over(Options.of({})).items(8) : [];
  const all = [...given, ...clicked].map((emitter) => ({ emitter, schedule: readSchedule(emitter) }));
  const total = all.reduce((sum, { schedule }) => sum + schedule.rate, 0);
  const written: Written[] = [];
  for (const { emitter, schedule } of all) {
    const { rate, interval, cycle } = schedule;
    const start = clicked.includes(emitter) ? { trigger: 'click' } : readPlace(emitter.at('position'), cycle);
    const values = { ...readArea(emitter), ...start, stopped: !emitter.at('autoPlay').boolean(true) };
    const color = emitter.at('spawn.fill.color', 'spawnFillColor', 'spawnColor');
    const step = scene.root.at('fpsLimit', 'fps_limit').number(120) / (1000 * interval);
    emitter.ignore('name', 'spawn.fill.enable');
    const source: Source = {
      oldest: limit && evicts && total ? Math.max(limit / total, interval) : undefined,
      spawning: color.present ? { color, rate, step } : undefined,
      write: (share) => ({
        values: { ...values, ...schedule.write(share), limit: limit && Math.ceil(limit * share * (rate / total || 1)) },
      }),
    };
    const direction = emitter.at('direction');
    const aimed = Options.of(direction.present ? { move: { direction: direction.string('none') } } : undefined);
    const kinds = emitter.at('particles').items(8);
    const early: Source = { ...source, write: (share) => ({ values: { ...values, burst: schedule.early * share } }) };
    for (const own of kinds.length ? kinds : [new Options()])
      for (const from of schedule.early ? [early, source] : [source])
        written.push(...(await readParticles(own.over(aimed, particles), from, scene, 1 / (kinds.length || 1))));
  }
  return written;
}
