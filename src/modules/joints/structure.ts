import type { Bool } from '../../kernel/graph.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Box } from '../../program/space.ts';
import { FOREVER, PINNED } from '../../program/tag.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import type { Machinery } from '../base/machinery.ts';
import type { Context, HostData, Module } from '../base/module.ts';
import type { Inputs, PartState } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';
import { heldColumns } from '../pointers/held.ts';
import { joints, type JointParams } from './family.ts';
import { JOINTS } from './net.ts';
import { createPlan, type Link, type Plan } from './plan.ts';
import { EDITS, JointEdits } from './joint-edits.ts';
import { solveJoints } from './solve.ts';
import { declareNet, type WholeNet } from './tables.ts';

/** The most particles in all the copies of a structure. */
const MAX_NODES = 65_536;

/** A structure's particles, from the emitter's place, and its joints. */
export interface Layout {
  readonly points: readonly { x: number; y: number; pinned?: boolean }[];
  readonly links: readonly Pick<Link, 'a' | 'b' | 'firmness' | 'inner'>[];
}

type LayOut = (number: (name: string) => number, pin?: string) => Layout;

const copies = {
  kind: 'number',
  default: 1,
  min: 1,
  max: 256,
  integer: true,
  single: true,
  range: [1, 20],
  help: 'How many there can be. Each `trigger` or `emit()` makes one more, and past this many the oldest goes.',
} as const;

/** Host data: the number of the latest copy. */
const BIRTHS = 'births';
/** The table of places begins with the layout's edition, its particles and its copies. */
const [EDITION, COUNT, COPIES, PLACES] = [0, 1, 2, 3];

interface Built extends Layout {
  readonly key: string;
  readonly box: Box;
  /** Tells its particles from those of any other layout. */
  readonly edition: number;
  readonly copies: number;
  planned?: { edits: number; plan: Plan };
}

interface Declared {
  readonly net: WholeNet;
  readonly places: HostData;
  readonly births: HostData;
  /** Whether a particle is of this layout, and of a copy that hasn't been replaced. */
  isCurrent(p: Particle): Bool;
}

const built = new WeakMap<PartState, Built>();
/** The last edition in each system, which its box stands for. */
const editions = new WeakMap<Box, number>();

function build({ part, host: { box } }: Machinery, inputs: Inputs, layOut: LayOut): Built {
  const pin = part.value<'keyword'>('pin');
  const shaping = Object.entries(part.module!.params!).filter(
    ([name, { kind }]) => kind === 'number' && name !== 'stiffness',
  );
  const key = [part.module!.name, pin, ...shaping.map(([name]) => inputs.number(name))].join();
  if (built.get(part)?.key !== key || built.get(part)!.box !== box) {
    editions.set(box, ((editions.get(box) ?? 0) % 2 ** 23) + 1);
    const layout = layOut(inputs.number, pin);
    const most = Math.min(inputs.number('copies'), Math.floor(MAX_NODES / layout.points.length));
    built.set(part, { ...layout, key, box, copies: most, edition: editions.get(box)! });
  }
  return built.get(part)!;
}

function planOf(machinery: Machinery, inputs: Inputs, layOut: LayOut): Plan {
  inputs.data(EDITS);
  const [made, { edits, cuts }] = [build(machinery, inputs, layOut), JointEdits.of(machinery.part)];
  if (made.planned?.edits !== edits) {
    const { points, links } = made;
    const all = Array.from({ length: made.copies * links.length }, (_, slot): Link => {
      const [link, first] = [links[slot % links.length], Math.floor(slot / links.length) * points.length];
      const length = Math.hypot(points[link.a].x - points[link.b].x, points[link.a].y - points[link.b].y);
      return { ...link, a: first + link.a, b: first + link.b, length, slot, stamp: cuts.get(slot) ?? 0 };
    });
    made.planned = { edits, plan: createPlan(all, made.copies * points.length, all.length) };
  }
  return made.planned.plan;
}

function check({ machinery }: Context): void {
  const { part } = machinery;
  if (!part.parent) throw new TypeError('it joins the particles of an emitter, so it must be inside one.');
  const first = machinery.peers(JOINTS).find((peer) => peer.part.parent === part.parent && peer.part.has('copies'));
  if (first!.part !== part)
    throw new TypeError('its emitter already makes a structure. Give each an emitter of its own.');
}

/** A module that lays out its emitter's particles and joins them. */
export function structure(name: string, help: string, params: ParameterTable, layOut: LayOut): Module {
  function declare(context: Context): Declared {
    check(context);
    const { part } = context.machinery;
    const places = context.data('places', (_, inputs) => {
      const { edition, points, copies } = build(context.machinery, inputs, layOut);
      return [edition, points.length, copies, ...points.flatMap(({ x, y, pinned }) => [x, y, pinned ? 1 : 0])];
    });
    const births = context.data(BIRTHS);
    const isCurrent = (p: Particle): Bool =>
      p
        .get('jointEdition')
        .eq(places.at(EDITION))
        .and(births.at(0).sub(p.get('jointCopy')).lt(places.at(COPIES)));
    const net: WholeNet = declareNet(context, {
      nodeFinder() {
        const [{ edition, copies }, latest] = [built.get(part)!, part.dataTable(BIRTHS).f32[0]];
        return (column) => {
          const [editions, numbers, nodes] = ['jointEdition', 'jointCopy', 'jointNode'].map(column);
          return (row) => (editions[row] === edition && latest - numbers[row] < copies ? nodes[row] : -1);
        };
      },
      plan: (inputs) => planOf(context.machinery, inputs, layOut),
      nodeOf: (p) => isCurrent(p).select(p.get('jointNode'), -1).toInt(),
    });
    return { net, places, births, isCurrent };
  }

  return joints({
    name,
    help,
    params: { ...params, copies },
    soft: true,
    pins: true,
    unconfined: true,
    columns: { ...heldColumns, jointEdition: () => 0, jointCopy: () => 0, jointNode: () => 0 },
    transient: Object.keys(heldColumns),
    spawn(p, _, context) {
      const { places, births } = declare(context);
      const { part } = context.machinery;
      const index = context.machinery.assemble({
        edition: () => built.get(part)!.edition,
        count: () => built.get(part)!.points.length,
        births: births.table,
      });
      const [x, y, pinned] = [0, 1, 2].map((k) => places.at(index.mul(3).add(PLACES + k)));
      const given = context.machinery.flags('given', () =>
        ['lifetime', 'speed'].map((name) => part.parent!.input(name) !== undefined),
      );
      const [copy, most] = [births.at(0), places.at(COPIES)];
      const turn = copy.sub(copy.add(0.5).div(most).floor().mul(most));
      p.position = p.position.add(vec2(x, y));
      p.lifetime = given[0].select(p.lifetime, FOREVER);
      p.velocity = p.velocity.mul(given[1].toFloat().mul(pinned.oneMinus()));
      p.setBits('tag', p.getBits('tag').or(pinned.gt(0).selectInt(PINNED, 0)));
      p.set('jointEdition', places.at(EDITION));
      p.set('jointCopy', copy);
      p.set('jointNode', turn.mul(places.at(COUNT)).add(index.toFloat()));
    },
    adopt(part, particles) {
      const nodes = particles.filter(({ jointEdition }) => jointEdition);
      const births = part.dataTable(BIRTHS);
      for (const node of nodes) node.jointEdition = built.get(part)?.edition;
      const latest = nodes.reduce((most, { jointCopy }) => Math.max(most, Number(jointCopy) || 0), 0);
      if (latest) births.assign([latest]);
    },
    prepare: (p, _, context) => p.kill(p.get('jointEdition').gt(0).and(declare(context).isCurrent(p).not())),
    constrain: (p, values, context) => solveJoints(p, values as JointParams, context, declare(context).net),
    correct: (p) => p.set('held', 0),
  });
}
