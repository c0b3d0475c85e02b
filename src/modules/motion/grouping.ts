import { vec2 } from '../../kernel/vec2.ts';
import { force } from '../forces/family.ts';
import { sumOverNeighbours } from '../neighbours/neighbours.ts';
import { length, rate } from './quantities.ts';

export const grouping = force({
  name: 'grouping',
  help: 'Keeps particles that were born one after another together, in groups that ignore each other.',
  params: {
    groupSize: {
      kind: 'number',
      default: 5,
      min: 1,
      max: 65536,
      integer: true,
      single: true,
      range: [2, 30],
      help: 'The particles in a group.',
    },
    strength: {
      kind: 'number',
      unit: '1/s²',
      default: 20,
      min: 0,
      max: 1000,
      range: [0, 100],
      help: "The stiffness of the pull to the group's centre.",
    },
    alignment: { ...rate(2, "How quickly a particle takes on its group's velocity."), max: 50 },
    reach: length(80, 'How far a particle feels the others of its group.'),
  },
  force(p, { groupSize, strength, alignment, reach }, context) {
    // Floats hold whole numbers exactly only so far.
    const group = p.id.and(0x3fffff).toFloat().add(0.5).div(groupSize).floor();
    const [count, x, y] = sumOverNeighbours(p, context, { reach }, 3, ({ offset, distance, other }) => {
      const pull = offset.mul(strength).add(other(p.velocity).sub(p.velocity).mul(alignment));
      return { when: distance.lt(reach).and(other(group).eq(group)), add: [1, pull.x, pull.y] };
    });
    p.accelerate(vec2(x, y).div(count.add(1)));
  },
});
