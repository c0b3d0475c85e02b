import type { Config } from '../config.ts';
import { DEGREES } from '../numbers.ts';
import { bounded, firstItems } from '../read.ts';
import { readPoint, writePoints, ZERO, type Placer } from '../sprites/place.ts';
import { node, num, type Written } from '../write.ts';
import { MAX_FIELDS, amount, behavior, field, get, pointOf, speedLimit, type Extra } from './extra.ts';
import { ROUGH } from './rough.ts';

const MAX_LINES = 500;

function readBounce(block: Config, place: Placer, size: number): Written[] {
  const restitution = amount(block, 'bounciness', 1, 1);
  const circle = {
    shape: 'circle',
    ...place(pointOf(block, 'center')),
    radius: amount(block, 'radius', 300) + size / 2,
  };
  const [left, right] = [get(block, 'minX', -400), get(block, 'maxX', 400)];
  const [top, bottom] = [get(block, 'minY', -300), get(block, 'maxY', 300)];
  if (get(block, 'maxBounces', -1) >= 0) block.at('maxBounces').refuse('Particles bounce any number of times.');
  if (block.at('mode').string() === 'circle')
    return [node('particle-obstacle', { ...circle, keep: 'in', restitution })];
  const middle = place({ x: (left + right) / 2, y: (top + bottom) / 2 });
  return [
    node('particle-boundary', {
      ...middle,
      width: Math.abs(right - left) + size,
      height: Math.abs(bottom - top) + size,
      restitution,
    }),
  ];
}

/** The editor saves lines, and the manual has a box. */
function readCollision(block: Config, place: Placer, size: number): Written[] {
  const all = firstItems(block.at('lines'), MAX_LINES).map((it) => [pointOf(it, 'point1'), pointOf(it, 'point2')]);
  const lines = all.filter(([a, b]) => writePoints([[a]]) !== writePoints([[b]]));
  const [restitution, thickness] = [
    amount(block, 'bounce', 1, 1),
    Math.max(1, 2 * amount(block, 'distance', 10) - size),
  ];
  const box = block.at('bounds');
  const [{ x, y }, width, height] = [readPoint(box), amount(box, 'width', 0), amount(box, 'height', 0)];
  return [
    !!lines.length &&
      node('particle-obstacle', { shape: 'line', ...place(ZERO), points: writePoints(lines), thickness, restitution }),
    box.present &&
      node('particle-boundary', {
        ...place({ x: x + width / 2, y: y + height / 2 }),
        width: width + size,
        height: height + size,
        restitution,
      }),
  ].filter((part) => !!part);
}

function readMoveToPoint(block: Config, place: Placer): Written[] {
  if (!block.enabled(block.at('target').present, 'active')) return [];
  const [path, easing] = [block.at('pathType'), block.at('pathEasing')];
  for (const it of [path, easing]) if (it.string('linear') !== 'linear') it.refuse('Particles go straight and evenly.');
  block.ignore('sinusoidalAmplitude', 'sinusoidalFrequency');
  const near = Math.max(1, get(block, 'arrivalThreshold', 1));
  const speed = get(block, 'speed', 100);
  const target = place(pointOf(block, 'targetPoint', 'target'));
  const capture = block.at('killOnArrival').boolean() && near;
  // Within a step's flight of the target it must slow, or it would pass it.
  return [field('move-to', { ...target, speed, braking: Math.max(near, speed / 50), response: 1000, capture })];
}

export const EXTRAS: Readonly<Record<string, Extra>> = {
  Bounce: readBounce,
  Collision: readCollision,
  MoveToPoint: readMoveToPoint,
  AttractionRepulsion: (block, place) =>
    firstItems(block.at('influencePoints', 'points'), MAX_FIELDS).map((it) =>
      field('point', {
        ...place(readPoint(it.at('point').present ? it.at('point') : it)),
        strength: get(it, 'strength', 0),
        radius: bounded(it.at('range', 'radius'), 100, 0),
      }),
    ),
  Magnet(block, place) {
    const falloff = ['none', 'linear', 'quadratic'][Math.round(amount(block, 'falloffExponent', 1, 2))];
    const pull = { strength: get(block, 'strength', 400), radius: amount(block, 'radius', 150), falloff };
    return [field('point', { ...place(pointOf(block, 'center')), ...pull }), ...speedLimit(block, 500)];
  },
  Homing(block, place) {
    const [strength, delay] = [num(get(block, 'strength', 5)), get(block, 'delay', 0)];
    const pull = delay > 0 ? `= age < ${num(delay)} ? 0 : ${strength}` : strength;
    return [field('point', { ...place(pointOf(block, 'target')), strength: pull }), ...speedLimit(block, 0)];
  },
  GravityWell(block, place) {
    // Its pull is strength / rⁿ, and ours is given at 100 px.
    const power = amount(block, 'falloffExponent', 2, 4);
    if (power !== 2) block.at('falloffExponent').refuse('The pull falls with the square of the distance.');
    const well = {
      strength: get(block, 'strength', 500) / 100 ** power,
      softening: Math.max(1, get(block, 'minDistance', 1)),
      capture: [amount(block, 'killRadius', 0)].find(() => block.at('killOnEnter').boolean()),
    };
    return [field('gravity-well', { ...place(pointOf(block, 'center')), ...well }), ...speedLimit(block, 800)];
  },
  Orbit(block, place) {
    const [radius, variance] = [amount(block, 'baseRadius', 100), amount(block, 'radiusVariance', 0)];
    const distance = `= random(${num(radius - variance)}, ${num(radius + variance)}) + ${num(get(block, 'spiralRate', 0))} * age`;
    block.ignore('angleVariance');
    const spin = get(block, 'angularSpeed', 1) * DEGREES;
    return [behavior('orbit', { ...place(pointOf(block, 'center')), distance, 'angular-speed': spin, response: 1000 })];
  },
  // Its speed is added to the emitter's velocity.
  FloatUp: (block) => (block.at('fadeOut').boolean(true) ? [behavior('timeline', { opacity: '= 1 - life' })] : []),
  ...ROUGH,
};
