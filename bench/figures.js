import { readFileSync, writeFileSync } from 'node:fs';
import { describeTarget, hardwareLine, number } from './report.js';

const BLOCK = /(?<=<!-- figures:start -->)[^]*(?=<!-- figures:end -->)/;

const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function rowsOf(name, { results, measured = {} }) {
  const judged = results.map((result) => {
    const target = result.met === undefined ? ['', ''] : [describeTarget(result), result.met ? 'met' : '**missed**'];
    return [result.name, number(result.value) + result.unit, ...target];
  });
  const times = Object.entries(measured).map(([label, { median }]) => [label, `${number(median)} ms`, '', '']);
  return [...judged, ...times].map((cells) => row(`\`${name}\``, ...cells));
}

/** Rewrites the table between the page's markers. Those of `allNames` that weren't run keep their rows. */
export async function writeFigures(file, machine, cases, allNames) {
  const refuse = (reason) => {
    throw new Error(`${file} is unchanged: ${reason}.`);
  };
  const page = readFileSync(file, 'utf8');
  const old = BLOCK.exec(page)?.[0] ?? refuse('it lacks <!-- figures:start --> or <!-- figures:end -->');
  const hardware = `Measured on ${hardwareLine(machine)}`;
  const rows = allNames.flatMap((name) => {
    if (cases[name]?.error) refuse(`the case "${name}" failed`);
    if (cases[name]) return rowsOf(name, cases[name]);
    const kept = old.split('\n').filter((line) => line.startsWith(`| \`${name}\``));
    if (kept.length && !old.includes(hardware)) refuse('its figures are from another machine, so run every case');
    return kept;
  });
  const table = [row('Case', 'Figure', 'Measured', 'Target', 'Result'), row('-', '-', '-:', '-:', '-'), ...rows];
  const { format, resolveConfig } = await import('prettier');
  const text = page.replace(BLOCK, () => `\n\n${hardware}\n\n${table.join('\n')}\n\n`);
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
