import { readFileSync, writeFileSync } from 'node:fs';

const BLOCK = /(?<=<!-- comparison:start -->)[^]*(?=<!-- comparison:end -->)/;
const MEASURES = ['count', 'speed', 'lifetime', 'spread'];

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** `spread` is the root of the mean square distance from the centroid. One that lives forever has no `lifetime`. */
export function summarize(particles) {
  const [x, y] = ['x', 'y'].map((axis) => mean(particles.map((particle) => particle[axis])));
  return {
    count: particles.length,
    speed: mean(particles.map(({ speed }) => speed)),
    lifetime: mean(particles.map(({ lifetime }) => lifetime).filter(Number.isFinite)),
    spread: Math.sqrt(mean(particles.map((particle) => (particle.x - x) ** 2 + (particle.y - y) ** 2))),
  };
}

const shown = (number) =>
  Number.isFinite(number) ? String(number >= 100 ? Math.round(number) : +number.toPrecision(3)) : '–';

function lines(rows) {
  const cells = rows.map((row) => [
    row.format,
    row.name,
    ...MEASURES.map((key) => `${shown(row.theirs[key])} / ${shown(row.ours[key])}`),
  ]);
  const head = ['Format', 'Config', 'Count', 'Speed, px/s', 'Lifetime, s', 'Spread, px'];
  return [head, ['-', '-', '-:', '-:', '-:', '-:'], ...cells].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function printTable(rows) {
  console.log(`Each figure is theirs / ours.\n${lines(rows)}`);
  for (const { name, unsupported } of rows)
    if (unsupported.length) console.log(`${name} leaves out ${unsupported.join(', ')}`);
}

export async function writeTable(file, rows) {
  const { format, resolveConfig } = await import('prettier');
  const text = readFileSync(file, 'utf8').replace(BLOCK, () => `\n\n${lines(rows)}\n\n`);
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
