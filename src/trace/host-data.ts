import { fold } from '../kernel/fold.ts';
import { read, type Float } from '../kernel/graph.ts';
import { Table } from '../kernel/table.ts';
import type { HostData, MakeData } from '../modules/base/module.ts';
import type { Inputs } from '../modules/base/part-state.ts';
import type { Part } from '../modules/base/part.ts';
import type { Box } from '../program/space.ts';
import type { NumberParameter } from '../values/parameter.ts';
import { resolve, type Resources } from './resources.ts';
import { uniform } from './uniforms.ts';

export const inputsOf = (part: Part, box: Box): Inputs => ({
  number: (name) =>
    resolve(part.quantity(name) ?? { amount: 0, relative: false }, (part.table[name] as NumberParameter).axis, box),
  data: (name) => part.dataTable(name).f32.subarray(0, part.dataTable(name).used),
});

/** Gives the function that fills a table again, if the box or anything else that `make` asked for has changed. */
function refresher(table: Table, part: Part, box: Box, make: MakeData): () => void {
  let watched: { get: () => number; seen: number }[] | undefined;
  const watch = (get: () => number): number => watched![watched!.push({ get, seen: get() }) - 1].seen;
  const { number, data } = inputsOf(part, box);
  const inputs: Inputs = {
    number: (name) => watch(() => number(name)),
    data(name) {
      watch(() => part.dataTable(name).version);
      return data(name);
    },
  };
  return () => {
    if (watched?.every(({ get, seen }) => get() === seen)) return;
    watched = [];
    table.assign(make({ width: watch(() => box.width), height: watch(() => box.height) }, inputs));
  };
}

export function traceHostData(key: string, name: string, part: Part, resources: Resources, make?: MakeData): HostData {
  if (make) resources.shareable = false;
  if (!resources.data.has(key)) {
    const made = make && new Table(1);
    const refresh = made && refresher(made, part, resources.subject.box, make);
    // A module may read what `make` has worked out while it is still being traced.
    refresh?.();
    resources.data.set(key, () => {
      refresh?.();
      return made ?? resources.subject.partFor(part).dataTable(name);
    });
  }
  const table = resources.data.get(key)!;
  const length = uniform(resources.uniforms.bind(key, 1, (numbers, at) => (numbers[at] = table().used)));
  return {
    table: key,
    length: length.toInt(),
    at: (index) => read(key, index).asFloat(),
    fold(stride, initial, body, wanted) {
      const count = length.div(stride).add(0.01).toInt();
      return fold([[0, wanted?.selectInt(count, 0) ?? count]], initial, (values, { item }) =>
        body(values, (offset): Float => item(key, stride, offset).asFloat()),
      );
    },
  };
}
