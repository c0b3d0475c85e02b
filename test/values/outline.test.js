import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { edgesOf, parsePoints } from '../../src/values/outline.ts';
import { parseSvgPath } from '../../src/values/svg-path.ts';
import { ValueError } from '../../src/values/value-error.ts';
import { settings } from '../property.js';

const check = (arbitrary, test, numRuns = 100) =>
  fc.assert(
    fc.property(arbitrary, (value) => void test(value)),
    settings(numRuns),
  );
const svg = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);

const number = fc.integer({ min: -400, max: 400 }).map((n) => n / 4);
const spelt = number.chain((n) => fc.constantFrom(`${n}`, `${n * 100}e-2`, `${n}`.replace(/^(-?)0\./, '$1.')));
const gap = fc.constantFrom(' ', ',', ' , ', '\n');
/** A minus sign needs no gap before it. */
const joined = (items) =>
  fc
    .tuple(gap, fc.boolean(), ...items)
    .map(([between, tight, ...words]) =>
      words.reduce((text, word) => text + (tight && word[0] === '-' ? '' : between) + word),
    );
const numbers = (count) => joined(Array(count).fill(spelt));

const COUNTS = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2 };
const [radius, flag] = [fc.constantFrom('0', '20', '35', '90'), fc.constantFrom('0', '1')];
const command = fc
  .tuple(
    fc.boolean(),
    fc.oneof(
      ...Object.entries(COUNTS).map(([letter, count]) =>
        fc.oneof(numbers(count), numbers(count * 2)).map((text) => letter + text),
      ),
      joined([radius, radius, spelt, flag, flag, spelt, spelt]).map((text) => `A${text}`),
      fc.constant('Z'),
    ),
  )
  .map(([relative, text]) => (relative ? text.toLowerCase() : text));
const path = fc
  .tuple(numbers(2), fc.array(command, { maxLength: 5 }))
  .map(([start, rest]) => `M${start}${rest.join('')}l5 5`);

function distanceTo(edges, { x, y }) {
  let least = Infinity;
  for (let i = 0; i < edges.length; i += 4) {
    const [ax, ay, dx, dy] = [edges[i], edges[i + 1], edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]];
    const t = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)));
    least = Math.min(least, Math.hypot(ax + dx * t - x, ay + dy * t - y));
  }
  return least;
}

describe('An SVG path', () => {
  it("has the browser's length, and is within half a pixel of the browser's points", () => {
    check(path, (d) => {
      const element = svg('path');
      element.setAttribute('d', d);
      const edges = edgesOf(parseSvgPath(d), false);
      let length = 0;
      for (let i = 0; i < edges.length; i += 4)
        length += Math.hypot(edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]);
      const total = element.getTotalLength();
      expect(length).to.be.closeTo(total, 0.5 + total * 0.005);
      for (let i = 0.5; i < 12; i++)
        expect(distanceTo(edges, element.getPointAtLength((total * i) / 12))).to.be.below(0.5);
    });
  });

  it("reads an arc's flags with no gaps", () => {
    expect(parseSvgPath('M0 0a9 9 0 1010.5.5')).to.deep.equal(parseSvgPath('M0 0 a9 9 0 1 0 10.5 0.5'));
  });

  it('is refused with the cause', () => {
    expect(() => parseSvgPath('M0 0 L5 x')).to.throw(ValueError, /"x" at character 9/);
    expect(() => parseSvgPath('M0 0 L5')).to.throw(ValueError, /ends too soon/);
    expect(() => parseSvgPath('M0 0')).to.throw(ValueError, /draws nothing/);
    expect(() => parseSvgPath('M0 0 H1e9')).to.throw(ValueError, /past 10000000/);
    expect(() => parseSvgPath(`M0 0${'h1'.repeat(9000)}`)).to.throw(ValueError, /8,?192/);
    expect(() => parseSvgPath(' '.repeat(100_001))).to.throw(ValueError, /100,?000/);
  });
});

describe('A list of points', () => {
  it("is read as the browser reads a polyline's", () => {
    check(
      fc.integer({ min: 2, max: 8 }).chain((count) => numbers(count * 2)),
      (text) => {
        const element = svg('polyline');
        element.setAttribute('points', text);
        const [{ points }] = parsePoints(text);
        expect(points).to.have.length(element.points.length * 2);
        [...element.points].flatMap(({ x, y }) => [x, y]).forEach((n, i) => expect(points[i]).to.be.closeTo(n, 1e-4));
      },
    );
  });

  it('takes percentages of the box, and a chain after each semicolon', () => {
    const chains = parsePoints('50%,50% 1px,2; 0,100% 3,4', { width: 200, height: 80 });
    expect(chains.map(({ points }) => points)).to.deep.equal([
      [100, 40, 1, 2],
      [0, 80, 3, 4],
    ]);
  });
});

it('An arc whose radii would have to grow without bound is refused', () =>
  expect(() => parseSvgPath('M0 0 A1e7 1e-200 1 0 1 10 20')).to.throw(ValueError, 'reaches too far'));

it('Any text gives finite points or a ValueError, as points and as a path', () => {
  const token = fc.constantFrom(...'MmLhVcSqTaAZz;,%.-e ', '0 ', '1 ', '1 1 ', '1e-320 ', '9e6 ', '1e999');
  check(
    fc.array(token, { maxLength: 20, size: 'max' }),
    (tokens) => {
      for (const [parse, start] of [
        [parsePoints, '0 0 1 1 '],
        [parseSvgPath, 'M0 0 1 1'],
      ]) {
        let chains;
        try {
          chains = parse(start + tokens.join(''));
        } catch (error) {
          expect(error).to.be.instanceOf(ValueError);
          continue;
        }
        expect(chains.flatMap(({ points }) => points).every(Number.isFinite)).to.equal(true);
      }
    },
    500,
  );
});
