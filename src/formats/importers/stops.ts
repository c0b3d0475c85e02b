/** A time from 0 to 1, and a number, the ends of a range or the channels of a colour. */
export type Stop = readonly [time: number, row: readonly number[]];

/** Straight lines through rows of numbers, in order of time. Before the first and after the last it is level. */
export type Stops = readonly Stop[];

export function rowAt(stops: Stops, time: number, isStepped = false): readonly number[] {
  const next = stops.findIndex(([at]) => at > time);
  if (next <= 0) return stops.at(next)![1];
  const [[from, a], [to, b]] = [stops[next - 1], stops[next]];
  return isStepped ? a : a.map((value, i) => value + ((b[i] - value) * (time - from)) / (to - from));
}

/** As few of some samples as follow them all to within `tolerance`: the worst miss is added until none is left. */
export function simplified(samples: Stops, tolerance: number, most: number, isStepped = false): Stops {
  const kept = isStepped ? [samples[0]] : [samples[0], samples.at(-1)!];
  while (kept.length < most) {
    const misses = samples.map(([time, row]) =>
      Math.max(...rowAt(kept, time, isStepped).map((found, i) => Math.abs(found - row[i]))),
    );
    const worst = Math.max(...misses);
    if (!(worst > tolerance)) break;
    kept.push(samples[misses.indexOf(worst)]);
    kept.sort(([a], [b]) => a - b);
  }
  return kept;
}
