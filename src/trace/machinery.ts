import { INVARIANT, claim, int, read, scatter, slotIndex } from '../kernel/graph.ts';
import { tally } from '../kernel/kernel.ts';
import type { Machinery, PassPlan } from '../modules/base/machinery.ts';
import type { Part } from '../modules/base/part.ts';
import { CONTROL, CROWDED, FIRST_SLOT, MARKS } from '../program/control.ts';
import { RECORDS } from '../program/tables.ts';
import { ARGUMENT, MOST_MARKS, PERSPECTIVE } from '../program/uniforms.ts';
import { inputsOf } from './host-data.ts';
import type { Resources } from './resources.ts';
import { uniform, uniformInt } from './uniforms.ts';

/** `passes` gathers those of the kernel that is being traced. It is absent where none can run. */
export function createMachinery(part: Part, resources: Resources, passes: PassPlan[] | undefined): Machinery {
  const { work } = resources;
  const nameOf = (owner: Part, name: string): string => `#${resources.prefix(owner)}${name}`;
  return {
    enabled: !!passes,
    argument: uniformInt(ARGUMENT),
    get host() {
      resources.shareable = false;
      return { ...inputsOf(part, resources.subject.box), box: resources.subject.box };
    },
    column: (name) => nameOf(part, name),
    perspective: uniform(PERSPECTIVE),
    serial: () => passes?.length ?? 0,
    table(name, words, kept = false) {
      const earlier = work.get(nameOf(part, name));
      // Kernels that run at different times share a table, which must suit the one that needs most.
      if (!earlier || !kept) work.set(nameOf(part, name), { kept, size: resources.size(words, earlier?.size) });
      return nameOf(part, name);
    },
    peers: (element) =>
      resources.parts
        .filter((peer) => peer.element === element && !peer.disabled)
        .map((peer) => createMachinery(peer, resources, passes)),
    get part() {
      resources.shareable = false;
      return part;
    },
    assemble(assembly) {
      resources.assemblies.set(part.parent!, assembly);
      return slotIndex().sub(read(CONTROL, FIRST_SLOT, INVARIANT));
    },
    isSingle: (name) => !!part.quantity(name),
    hasSubEmitters: resources.parts.some((it) => it.family!.role === 'emitter' && it.parent && !it.disabled),
    flags(name, get) {
      resources.shareable = false;
      const { length } = get();
      const first = resources.uniforms.bind(nameOf(part, name), length, (numbers, at) =>
        numbers.set(get().map(Number), at),
      );
      return Array.from({ length }, (_, i) => uniform(first + i).gt(0));
    },
    sorts(words) {
      resources.sortedWords = Math.max(resources.sortedWords, words);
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
