import { INVARIANT, claim, int, read, scatter, slotIndex } from '../../kernel/graph.ts';
import { tally } from '../../kernel/kernel.ts';
import {
  GRID,
  GRID_STARTS,
  RANKS,
  RECORDS,
  SORTED,
  UNSORTED,
  type Machinery,
  type Pass,
} from '../../modules/machinery.ts';
import type { Part } from '../../modules/part.ts';
import { CONTROL, CROWDED, FIRST_SLOT, MARKS } from '../control.ts';
import { cellsFor, roomToSum } from '../runtime.ts';
import { inputsOf } from './host-data.ts';
import type { Resources } from './resources.ts';
import { ARGUMENT, MOST_MARKS, PERSPECTIVE, uniform, uniformInt } from './uniforms.ts';

/** `passes` gathers those of the kernel that is being traced. It is absent where none can run. */
export function createMachinery(part: Part, resources: Resources, passes: Pass[] | undefined): Machinery {
  const { work } = resources;
  const nameOf = (owner: Part, name: string): string => `#${resources.prefix(owner)}${name}`;
  return {
    enabled: !!passes,
    argument: uniformInt(ARGUMENT),
    host: { ...inputsOf(part, resources.box), box: resources.box },
    column: (name) => nameOf(part, name),
    perspective: uniform(PERSPECTIVE),
    serial: () => passes?.length ?? 0,
    table(name, words, kept = false) {
      const earlier = work.get(nameOf(part, name));
      // Kernels that run at different times share a table, which must suit the one that needs most.
      work.set(nameOf(part, name), {
        kept,
        words: earlier && !kept ? (slots) => Math.max(earlier.words(slots), words(slots)) : words,
      });
      return nameOf(part, name);
    },
    peers: (element) =>
      resources.parts
        .filter((peer) => peer.element === element && !peer.disabled)
        .map((peer) => createMachinery(peer, resources, passes)),
    part,
    assemble(assembly) {
      resources.assemblies.set(part.parent!, assembly);
      return slotIndex().sub(read(CONTROL, FIRST_SLOT, INVARIANT));
    },
    sorts(words) {
      const stride = (resources.sortedWords = Math.max(resources.sortedWords, words));
      for (const name of [UNSORTED, SORTED]) work.set(name, { words: (slots) => slots * stride });
      work.set(RANKS, { words: (slots) => slots });
      work.set(GRID, { words: (slots) => GRID_STARTS + roomToSum(cellsFor(slots) + 1) });
    },
    before: (pass) => void passes?.push(pass),
    crowded: (where) => tally(CONTROL, int(CROWDED), where.selectInt(1, 0)),
    mark(words, when, place) {
      // No place is negative. Asking tells the claims of one kernel apart, which would otherwise be merged.
      const written = place ? place.lt(0).not() : when;
      const index = claim(CONTROL, MARKS, written);
      const fits = (place ?? index).lt(uniformInt(MOST_MARKS));
      // The count of those left out happens only if the scatter depends on it, though that then writes nothing.
      const refused = claim(CONTROL, CROWDED, when.and(fits.not()));
      return scatter(RECORDS, fits.selectInt(place ?? index, refused.add(index)), words, written.and(fits));
    },
  };
}
