import { register } from './base/register.ts';
import { CHILDREN } from './children.ts';
import { ParticleRenderer } from './particle-renderer.ts';
import { ParticleSystem } from './particle-system.ts';

/** Registers every element. With `prefix: 'fx'` they are `<fx-particle-system>` and so on. A name that is taken is left. */
export function defineElements({ prefix }: { prefix?: string } = {}): void {
  for (const Class of [ParticleRenderer, ParticleSystem, ...CHILDREN]) register(Class, prefix);
}
