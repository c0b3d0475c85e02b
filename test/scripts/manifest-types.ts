// Compiled by manifest.full.node.test.js, and never run.
import '../../elements/index.ts';

const system = document.createElement('particle-system');
const emitter = document.createElement('particle-emitter');
const field = document.createElement('force-field');

emitter.size = { curve: [4, { at: 0.2, value: { min: 10, max: 18 }, easing: 'linear' }, 0], easing: 'ease' };
emitter.speed = [4, '10..12', { from: 1, to: 2 }];
emitter.color = { oneOf: ['red', { r: 255, g: 0, b: 0, a: 0.5 }] };
emitter.texture = ['disc', 'leaf.png'];
emitter.follow = document.body;
emitter.rate = null;
field.type = 'a-module-of-my-own';
system.paused = undefined;
system.paused satisfies boolean;

// @ts-expect-error A capacity is a single number.
system.capacity = { min: 1, max: 2 };
// @ts-expect-error This is no option.
system.motion = 'never';
// @ts-expect-error A colour is not a number.
emitter.color = 3;
// @ts-expect-error A range has two ends.
emitter.size = { min: 1 };
