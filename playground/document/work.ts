import { toMarkup, type EffectFile } from 'particle-elements/formats';
import { embedImages, extractImages, type Images } from './images.ts';
import { grow, plain, type TreeNode } from './tree.ts';

export type PlacedParticle = NonNullable<EffectFile['particles']>[number] & { readonly id: number };

/** An effect that is being edited. */
export interface Work {
  /** What it is stored under. */
  readonly key: string;
  readonly name: string;
  readonly root: TreeNode;
  /** Those that it starts with: placed with the tools, or saved in its file. */
  readonly particles: readonly PlacedParticle[];
  readonly images: Images;
  /** The markup as it was typed, while that is the last edit. It may not parse. */
  readonly draft?: { readonly markup: string; readonly problem?: string };
}

/** The keys of what is only being looked at. An edit makes it the visitor's own, under a new key. */
export const EXAMPLE = 'example';
export const LINKED = 'linked';
export const isOwn = ({ key }: Pick<Work, 'key'>): boolean => key !== EXAMPLE && key !== LINKED;
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const nextParticleId = (particles: readonly { id?: number }[]): number =>
  particles.reduce((next, { id = -1 }) => Math.max(next, id + 1), 0);

export function toWork(effect: Partial<EffectFile>, key: string, name: string, known: Images = {}): Work {
  const images = { ...known };
  const root = grow(plain({ ...effect, tag: 'particle-system' }, (name, value) => extractImages(name, value, images)));
  let id = nextParticleId(effect.particles ?? []);
  const particles = (effect.particles ?? []).map((particle) => ({ ...particle, id: particle.id ?? id++ }));
  return { key, name, root, particles, images };
}

/** The work in the saved format, with `images` written into it. */
export function toFile(work: Work, images: Images = work.images): EffectFile {
  const { attributes, children = [] } = plain(work.root, (name, value) => embedImages(name, value, images));
  const { particles } = work;
  return { format: 'particle-elements', version: 1, attributes, children, ...(particles.length && { particles }) };
}

/** Each tag is on one line, since the code editor wraps to its own width. */
export const markupOf = (work: Work): string => work.draft?.markup ?? toMarkup(work.root, { width: Infinity });
