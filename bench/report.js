// A case gives `measured`, its times in milliseconds by name, as `{ median, min, max }`,
// and `results`, a list of `{ name, value, unit }`, each with a target `atLeast` or `atMost` if it has one.

export const number = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;

/** Adds `met` to a result that has a target. */
export function judge(result) {
  const { name, value, atLeast, atMost } = result;
  if (!Number.isFinite(value)) throw new Error(`"${name}" came out as ${value}.`);
  if (atLeast === undefined && atMost === undefined) return result;
  return { ...result, met: value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity) };
}

export const describeTarget = ({ atLeast, atMost, unit }) =>
  (atLeast === undefined ? `≤ ${number(atMost)}` : `≥ ${number(atLeast)}`) + unit;

export const hardwareLine = ({ cpu, cores, browser, gpu, isSoftwareGpu, webgpu }) =>
  `${cpu}, ${cores} cores; ${browser}; WebGL2 on ${gpu}${isSoftwareGpu ? ', in software' : ''}; ` +
  (webgpu ? `WebGPU on ${webgpu.name}${webgpu.isSoftware ? ', in software' : ''}.` : 'no WebGPU.');

export function printMachine(machine) {
  console.log(hardwareLine(machine));
  if (machine.isSoftwareGpu)
    console.log('The GPU is software: the time of a whole frame says little about real hardware.');
}

export function printCase(name, { error, measured = {}, results = [] }) {
  console.log(`\n${name}`);
  if (error) console.log(`  failed: ${error}`);
  for (const [label, { median, min, max }] of Object.entries(measured)) {
    console.log(`  ${label.padEnd(52)}${`${number(median)} ms`.padStart(12)}  (${number(min)} to ${number(max)})`);
  }
  for (const result of results) {
    const { name: label, value, unit, met } = result;
    const verdict = met === undefined ? '' : `  target ${describeTarget(result)}: ${met ? 'met' : 'MISSED'}`;
    console.log(`  ${label.padEnd(52)}${(number(value) + unit).padStart(12)}${verdict}`);
  }
}
