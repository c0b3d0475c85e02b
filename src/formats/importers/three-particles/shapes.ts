import type { Config } from '../config.ts';
import { DEGREES } from '../numbers.ts';
import { bounded, keyword } from '../read.ts';
import { between, call, formula, type Formula } from '../space/formula.ts';
import type { Birth } from '../space/source.ts';
import { add, AXES, inBox, onSphere, round, scaled, vector, type Vector } from '../space/vector.ts';
import { triple } from './values.ts';

const SHAPES = ['SPHERE', 'CONE', 'CIRCLE', 'RECTANGLE', 'BOX'] as const;

function inCuboid(box: Config): Vector {
  const inside = inBox([-0.5, -0.5, -0.5], [0.5, 0.5, 0.5], 'at');
  const from = keyword(box.at('emitFrom'), ['VOLUME', 'SHELL', 'EDGE']);
  // One axis is picked. On a face it is the only one at an end, and on an edge the only one that isn't.
  const placed = inside.map((part, i) => {
    if (from === 'VOLUME') return part;
    const end = call('step', 0.5, between(0, 1, `at${AXES[i]}`)).minus(0.5);
    const isPicked = call('step', 2 / 3, call('fract', between(0, 1, 'axis').plus(i / 3)));
    const [usual, picked] = from === 'SHELL' ? [part, end] : [end, part];
    return usual.plus(picked.minus(usual).times(isPicked));
  });
  return scaled(placed, triple(box.at('scale'), 1));
}

function inRectangle(rectangle: Config): Vector {
  const [width, height] = triple(rectangle.at('scale'), 1);
  const [tipX, tipY] = triple(rectangle.at('rotation')).map((angle) => angle / DEGREES);
  const [x, y] = inBox([-width / 2, -height / 2, 0], [width / 2, height / 2, 0], 'at');
  return [x.times(Math.cos(tipY)), y.times(Math.cos(tipX)), x.times(Math.sin(tipY)).minus(y.times(Math.sin(tipX)))];
}

/** In the system's own space, where shapes emit along z. */
export function readBirth(shapes: Config, speed: Formula): Birth {
  const kind = keyword(shapes.at('shape'), SHAPES);
  for (const other of SHAPES) if (other !== kind) shapes.ignore(other.toLowerCase());
  const shape = shapes.at(kind.toLowerCase());
  if (kind === 'BOX' || kind === 'RECTANGLE')
    return { offset: kind === 'BOX' ? inCuboid(shape) : inRectangle(shape), velocity: vector(0, 0, speed) };

  const out = between(1 - bounded(shape.at('radiusThickness'), 1, 0, 1), 1, 'out');
  const radius = out.times(bounded(shape.at('radius'), 1, 0));
  const arc = bounded(shape.at('arc'), 360, -360, 360);
  const way = kind === 'SPHERE' ? onSphere(arc / DEGREES) : round(arc / DEGREES);
  const offset = scaled(way, radius);
  const ball = kind === 'SPHERE' && arc === 360 ? { radius, speed } : undefined;
  if (kind !== 'CONE') return { offset, velocity: scaled(way, speed), ball };
  const tilt = out.times(formula(Math.abs(bounded(shape.at('angle'), 25)) / DEGREES));
  return { offset, velocity: scaled(add(scaled(way, call('sin', tilt)), [0, 0, call('cos', tilt)]), speed) };
}
