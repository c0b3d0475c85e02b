import { PALETTES } from './color.ts';

const from = (min: number, max: number): object => ({ min, max });
const between = (min: number, max: number): object => ({ value: from(min, max) });
const on = (settings: object = {}): object => ({ enable: true, ...settings });
const fading = (speed: number, least = 0, sync = false): object => ({
  ...between(least, 1),
  animation: on({ speed, sync, startValue: 'max', destroy: 'min' }),
});
const trail = (length: number, color: string): object => on({ length, fill: { color } });
const every = (delay: number, quantity: number): object => ({ rate: { delay, quantity } });
const across = (y: number, height = 0): object => ({ position: { x: 50, y }, size: { width: 100, height } });
const once = (seconds: number | object, sync = false): object => ({ count: 1, duration: { value: seconds, sync } });
const byArea = (value: number): object => ({ value, density: on() });

const BLACK = { color: '#000' };
const WHITE = { color: '#fff' };
const CENTER = { position: { x: 50, y: 50 } };
const OPEN_TOP = { default: 'destroy', top: 'none' };
const RAINBOW = ['#3998d0', '#2eb6af', '#a9bd33', '#fec73b', '#f89930', '#f45623', '#d62e32', '#eb586e', '#9952cf'];

const TUMBLE = { ...between(0, 360), direction: 'random', animation: on({ speed: 60 }) };
const PAPER = {
  color: PALETTES.confetti,
  shape: { type: ['square', 'circle'] },
  size: between(3, 5),
  rotate: TUMBLE,
  tilt: on(TUMBLE),
  roll: on({ speed: from(15, 25), darken: on({ value: 25 }) }),
  wobble: on({ distance: 30, speed: from(-15, 15) }),
};
const thrown = (speed: number | object, more: object = {}): object =>
  on({ speed, random: true, angle: 45, decay: 0.1, gravity: on(), outModes: OPEN_TOP, ...more });
const TOSSED = { ...PAPER, size: 5, opacity: fading(0.5), life: once(10 / 3, true) };

const spark = (color: string): object => ({
  color,
  stroke: { width: 0 },
  shape: { type: 'circle' },
  opacity: fading(0.7, 0.1),
  size: { ...between(1, 2), animation: on({ speed: 5, count: 1, sync: false, startValue: 'min', destroy: 'none' }) },
  life: once(from(1, 2)),
  move: {
    speed: from(5, 15),
    direction: 'none',
    decay: from(0.075, 0.1),
    gravity: { acceleration: 5, inverse: false },
    outModes: 'destroy',
  },
});

const mote = (color: string, opacity: number, size: object, more: object = {}): object => ({
  particles: { color, size, opacity: { ...between(0, opacity), animation: on({ speed: 0.1 }) }, ...more },
});

const web = (links: object, speed: number): object => ({
  background: BLACK,
  particles: { number: 100, size: 1, links: on(links), move: on({ speed }) },
});

/** What each official preset does, in the terms of tsParticles, so that a file's options can be laid over it. */
export const PRESETS: Readonly<Record<string, object>> = {
  ambient: {
    background: { color: '#1d2225' },
    particles: {
      number: byArea(200),
      move: on({ speed: from(0.1, 0.5), outModes: 'bounce' }),
      shape: {
        options: {
          circle: [
            mote('#0cdbf3', 0.8, between(3, 5), { fill: { enable: false }, stroke: { width: 1 } }),
            mote('#6fd2f3', 0.6, between(5, 7)),
            mote('#93e9f3', 0.4, between(10, 20)),
          ],
        },
      },
    },
  },
  bigcircles: {
    background: WHITE,
    emitters: { ...across(150, 50), ...every(0.2, 3) },
    particles: {
      number: 50,
      color: RAINBOW,
      size: between(200, 400),
      opacity: between(0.4, 0.8),
      move: on({ speed: from(10, 20), direction: 'top', angle: 30, outModes: { default: 'destroy', bottom: 'none' } }),
    },
  },
  bubbles: {
    background: WHITE,
    emitters: { position: { y: 100 }, life: { duration: 3, delay: 5 } },
    particles: {
      color: 'random',
      size: between(5, 10),
      opacity: 0.3,
      move: on({ speed: 15, direction: 'top', angle: 30, outModes: 'destroy' }),
    },
  },
  confetti: {
    emitters: { ...CENTER, ...every(0, 0), startCount: 50, life: { duration: 0.1, count: 1 } },
    particles: { ...TOSSED, move: thrown(45, { direction: 'top', outModes: 'none' }) },
  },
  confetticannon: {
    interactivity: { events: { onClick: on({ mode: 'cannon' }) } },
    particles: { ...PAPER, number: 0, opacity: fading(0.1), move: thrown(60, { direction: 'top' }) },
  },
  confettiexplosions: {
    emitters: { ...every(0, 50), life: { duration: 0.1, delay: 0.4 } },
    particles: { ...PAPER, opacity: fading(3), move: thrown(from(15, 25)) },
  },
  confettifalling: { particles: { ...PAPER, number: byArea(200), move: on({ speed: 5, direction: 'bottom' }) } },
  confettiparade: {
    emitters: ['top-right', 'top-left'].map((direction, side) => ({
      ...every(0.1, 10),
      direction,
      position: { x: 100 * side, y: 33.3 },
      startCount: 50,
      life: { duration: 10, count: 1 },
    })),
    particles: { ...TOSSED, move: thrown(90) },
  },
  fire: {
    // The mean of a gradient from #4a0000 in the middle to black.
    background: { color: '#250000' },
    interactivity: { events: { onClick: on({ mode: 'push' }) } },
    particles: {
      number: byArea(200),
      color: ['#fdcf58', '#757676', '#f27d0c', '#800909', '#f07f13'],
      size: between(1, 3),
      opacity: between(0.1, 0.5),
      move: on({ speed: 6 }),
    },
  },
  firefly: {
    background: BLACK,
    interactivity: { events: { onHover: on({ mode: 'trail' }) }, modes: { trail: { delay: 0.5, quantity: 4 } } },
    particles: {
      size: between(3, 6),
      opacity: { ...between(0.1, 1), animation: on({ speed: 3 }) },
      life: once(5),
      move: on({ speed: 3, size: true }),
    },
  },
  fireworks: {
    background: BLACK,
    emitters: { ...across(100), ...every(0.05, 1), direction: 'top', life: { duration: 0.1, delay: 0.1 } },
    particles: {
      shape: { type: 'line' },
      stroke: { width: 1, color: '#fff' },
      rotate: { path: true },
      size: { ...between(0.1, 50), animation: on({ speed: 90, sync: true, startValue: 'max', destroy: 'min' }) },
      move: on({
        speed: from(10, 20),
        gravity: on({ acceleration: 15, inverse: true, maxSpeed: 100 }),
        outModes: OPEN_TOP,
        trail: trail(10, '#000'),
      }),
      destroy: {
        mode: 'split',
        bounds: { top: from(10, 30) },
        split: {
          rate: between(75, 150),
          particles: ['#ff595e', '#ffca3a', '#8ac926', '#1982c4', '#6a4c93'].map(spark),
        },
      },
    },
  },
  fountain: {
    background: WHITE,
    emitters: { ...every(0.1, 5), direction: 'top', life: { duration: 0.15, delay: 3 } },
    particles: {
      color: RAINBOW,
      size: between(10, 20),
      opacity: 0.5,
      bounce: { vertical: between(0.75, 0.85) },
      destroy: { mode: 'split', split: { count: 2, factor: between(1.1, 2), rate: between(2, 3) } },
      move: on({
        speed: from(10, 20),
        gravity: on(),
        outModes: { default: 'bounce', top: 'none', bottom: 'split' },
        trail: trail(3, '#fff'),
      }),
    },
  },
  hyperspace: {
    background: BLACK,
    emitters: { ...across(50, 100), ...every(0.1, 10) },
    particles: {
      number: 100,
      life: once(5),
      move: on({ speed: 10, decay: 0.005, direction: 'outside', outModes: 'destroy', trail: trail(15, '#000') }),
    },
  },
  links: web({ distance: 150 }, 2),
  matrix: {
    background: BLACK,
    particles: {
      number: byArea(300),
      color: '#00ff41',
      shape: { type: 'matrix' },
      size: 10,
      move: on({ speed: from(8, 15), direction: 'bottom', straight: true, trail: trail(10, '#000') }),
    },
  },
  meteors: {
    background: WHITE,
    emitters: { ...across(0), ...every(0.2, 2) },
    particles: {
      color: '#000',
      size: 1,
      opacity: fading(0.2, 0, true),
      effect: { type: 'trail', options: { trail: { length: 30 } } },
      move: on({ speed: from(3, 6), direction: 120, straight: true, outModes: 'destroy' }),
    },
  },
  party: {
    background: BLACK,
    emitters: {
      ...across(0),
      ...every(1, 1),
      particles: {
        size: 4,
        effect: { type: 'trail', options: { trail: { length: 90 } } },
        move: { outModes: OPEN_TOP },
        wobble: { speed: from(15, 25) },
      },
    },
    particles: {
      ...PAPER,
      number: 300,
      shape: { type: ['triangle', 'circle', 'square', 'polygon'] },
      move: on({ speed: from(3, 5), direction: 'bottom' }),
    },
  },
  seaanemone: {
    background: BLACK,
    emitters: { ...CENTER, ...every(0.3, 10), spawnColor: { value: '#f00', animation: { h: on({ speed: 5 }) } } },
    particles: {
      number: { limit: 300 },
      size: { ...between(1, 10), animation: on({ speed: 10, sync: true, count: 1, startValue: 'min' }) },
      move: on({ outModes: 'destroy', path: on({ generator: 'curves' }), trail: trail(30, '#000') }),
    },
  },
  snow: {
    background: { color: '#333' },
    particles: {
      number: 100,
      size: between(1, 10),
      opacity: between(0.1, 0.5),
      wobble: on({ distance: 20, speed: from(-5, 5) }),
      move: on({ direction: 'bottom' }),
    },
  },
  squares: {
    background: BLACK,
    emitters: { ...CENTER, ...every(1, 1) },
    particles: {
      shape: { type: 'square', fill: false },
      stroke: {
        width: 5,
        color: ['#5bc0eb', '#fde74c', '#9bc53d', '#e55934', '#fa7921', '#2ff3e0', '#fa26a0', '#f51720'],
      },
      size: { ...between(1, 500), animation: on({ speed: 60, sync: true, startValue: 'min', destroy: 'max' }) },
      rotate: { direction: 'counter-clockwise', animation: on({ speed: 2, sync: true }) },
    },
  },
  stars: {
    background: BLACK,
    particles: {
      number: 100,
      size: between(1, 3),
      opacity: { ...between(0, 1), animation: on({ speed: 1 }) },
      move: on({ speed: 0.1, random: true }),
    },
  },
  triangles: web({ distance: 125, triangles: on({ opacity: 0.1 }) }, 5),
};
