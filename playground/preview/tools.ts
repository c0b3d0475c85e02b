import type { ParticleSystem } from 'particle-elements';
import { editor, type Tool } from '../document/editor.ts';
import { change, flatten, grow, insert, type TreeNode } from '../document/tree.ts';
import { nextParticleId } from '../document/work.ts';
import type { Point } from './geometry.ts';
import { takesJoints } from './live-system.ts';
import { preview } from './preview.ts';

export type Particle = Awaited<ReturnType<ParticleSystem['getParticles']>>[number];

export const TOOLS: Record<Tool, { label: string; key: string; hint?: string }> = {
  move: { label: 'Move', key: 'v' },
  spawn: { label: 'Spawn', key: 's', hint: 'Click or drag to place particles' },
  pin: { label: 'Pin', key: 'p', hint: 'Click a particle to pin it, or to let it go' },
  join: { label: 'Join', key: 'j', hint: 'Click or drag from one particle to the next' },
  remove: { label: 'Remove', key: 'x', hint: 'Click or drag over particles to remove them' },
};

/** How near to a particle's centre a tool must be, in px of the world. */
export const REACH = 18;
const GESTURE = 'stroke';

async function within(point: Point): Promise<Particle[]> {
  const { particles } = await preview.live!.system.getParticlesInRadius(point, REACH, { maxResults: 5000 });
  const distance = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
  return particles.sort((a, b) => distance(a) - distance(b));
}

const placeOf = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

export function spawn(point: Point): void {
  const { particles } = editor.work;
  const particle = { id: nextParticleId(particles), ...placeOf(point), size: 14, color: '#8f7dff' };
  editor.edit({ particles: [...particles, particle] }, GESTURE);
}

export const nearest = async (point: Point): Promise<Particle | undefined> => (await within(point))[0];

/** What the tools do to placed particles is part of the work. What they do to an emitter's lasts until a restart. */
export async function togglePin(particle: Particle): Promise<void> {
  const live = preview.live!;
  const [id, pinned] = [live.placedId(particle.id), !particle.pinned];
  if (id === undefined) return live.system[pinned ? 'pinParticles' : 'unpinParticles'](particle.id);
  const particles = editor.work.particles.map((it) => (it.id === id ? { ...it, ...placeOf(particle), pinned } : it));
  editor.edit({ particles }, GESTURE);
}

/** The element that holds the joints, which is added if need be, with one that draws them. */
function jointsNode(): TreeNode {
  const found = editor.work.root.children.find(takesJoints);
  if (found) return found;
  const node = grow({ tag: 'particle-joints' });
  let root = insert(editor.work.root, editor.work.root.id, node);
  if (!root.children.some(({ tag }) => tag === 'particle-links'))
    root = insert(root, root.id, grow({ tag: 'particle-links', attributes: { width: '2' } }));
  editor.edit({ root }, GESTURE);
  return node;
}

export async function join(from: Particle, to: Particle): Promise<void> {
  const [live, node] = [preview.live!, jointsNode()];
  const [a, b] = [from, to].map(({ id }) => live.placedId(id));
  if (a === undefined || b === undefined) return live.jointsOf(node).addJoint({ a: from.id, b: to.id });
  const { joints = [] } = node;
  if (joints.some((it) => [a, b].includes(it.a) && [a, b].includes(it.b))) return;
  const root = change(editor.work.root, node.id, (it) => ({ ...it, joints: [...joints, { a, b }] }));
  editor.edit({ root }, GESTURE);
}

export async function erase(point: Point): Promise<void> {
  const live = preview.live!;
  const ids = (await within(point)).map(({ id }) => id);
  const placed = new Set(ids.map((id) => live.placedId(id)).filter((id) => id !== undefined));
  if (placed.size) {
    let { root } = editor.work;
    for (const { id, joints } of flatten(root)) {
      const kept = joints?.filter(({ a, b }) => !placed.has(a) && !placed.has(b));
      if (kept?.length !== joints?.length) root = change(root, id, (it) => ({ ...it, joints: kept }));
    }
    editor.edit({ root, particles: editor.work.particles.filter(({ id }) => !placed.has(id)) }, GESTURE);
  }
  await live.system.removeParticle(ids);
}
