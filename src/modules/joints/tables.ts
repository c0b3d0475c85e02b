import { int, read, type Bool, type Float, type Int } from '../../kernel/graph.ts';
import type { Context } from '../base/module.ts';
import type { Inputs } from '../base/part-state.ts';
import type { Particle } from '../base/particle.ts';
import { nets, type Joint, type Net } from './net.ts';
import * as P from './plan.ts';

/** A joint, with what the solver needs of it. */
export interface WholeJoint extends Joint {
  readonly stiffness: Float;
  readonly firmness: Float;
  readonly slot: Int;
  readonly stamp: Int;
  readonly pull: Float;
}

/** Gives what `nodeOf` would give now, for the rows of a snapshot that comes later. */
type NodeFinder = () => (column: (name: string) => Float32Array) => (row: number) => number;

export interface WholeNet extends Net {
  readonly nodeFinder?: NodeFinder;
  readonly extent: P.Plan;
  /** The name of the table of states. */
  readonly states: string;
  joint(index: Int, occupant: (node: Int) => Int): WholeJoint;
  /** The index of a joint that things collide with, and how many there are. */
  solid(index: Int): Int;
  readonly solids: Int;
}

export interface Wiring {
  /** It is called again whenever an input that it asked for changes. */
  plan(inputs: Inputs): P.Plan;
  nodeOf(p: Particle): Int;
  /** For a structure. Particles take turns at its nodes, so a joint is new whenever its first particle is. */
  readonly nodeFinder?: NodeFinder;
}

const plans = new WeakMap<object, P.Plan>();

/** Declares the tables of an element's joints, and lets layers and other elements find them. */
export function declareNet({ data, machinery }: Context, { plan, nodeOf, nodeFinder }: Wiring): WholeNet {
  const { part } = machinery;
  const recycles = !!nodeFinder;
  const records = data('joints', (_, inputs) => {
    plans.set(part, plan(inputs));
    return plans.get(part)!.records;
  });
  const solid = data('solid', (_, inputs) => plan(inputs).solid);
  const states = machinery.table('states', () => (plans.get(part)!.slots + 1) * P.STATE_WORDS, true);

  const net: WholeNet = {
    get extent() {
      return plans.get(part)!;
    },
    states,
    nodeOf,
    nodeFinder,
    solid: (index) => solid.at(index).toInt(),
    solids: solid.length,
    joint(index, occupant) {
      const word = (offset: number): Float => records.at(index.mul(P.LINK_WORDS).add(offset));
      const [a, b, slot, given] = [P.A, P.B, P.SLOT, P.STAMP].map((offset) => word(offset).toInt());
      const state = (offset: number): Int => read(states, slot.mul(P.STATE_WORDS).add(offset));
      const stamp = recycles ? occupant(a).sub(1).and(P.STAMP_MASK).add(1) : given;
      const known = state(P.STATE_STAMP).eq(stamp);
      const lives = (node: Int): Bool => int(0).lt(occupant(node));
      const whole = known.and(state(P.STATE_BROKEN).eq(1)).not().and(lives(a)).and(lives(b));
      return {
        a,
        b,
        slot,
        stamp,
        holds: recycles ? whole.and(given.eq(stamp).not()) : whole,
        length: known.select(state(P.STATE_LENGTH).asFloat(), word(P.LENGTH)),
        stiffness: word(P.STIFFNESS),
        firmness: word(P.FIRMNESS),
        pull: state(P.STATE_PULL).asFloat(),
      };
    },
  };
  nets.set(part, net);
  return net;
}
