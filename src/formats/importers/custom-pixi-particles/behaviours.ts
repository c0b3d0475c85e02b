import type { Config } from '../config.ts';
import { firstItems } from '../read.ts';

/** Those that are on, by their names without `Behaviour`. */
export type Behaviours = Readonly<Record<string, Config | undefined>>;

const MAX_BEHAVIOURS = 64;

/** `known` are the names that can be read. The others are listed. */
export function readBehaviours(list: Config, known: readonly string[]): Behaviours {
  const found: Record<string, Config> = {};
  for (const block of firstItems(list, MAX_BEHAVIOURS)) {
    if (!block.enabled(true, 'enabled')) continue;
    block.ignore('priority');
    const full = block.at('name').string('');
    const name = full.replace(/Behaviour$/, '');
    if (!known.includes(name)) block.refuse(`"${full.slice(0, 60)}" has no equivalent that moves in the same way.`);
    else if (found[name]) block.refuse('There is one of its kind before it, and only that one is used.');
    else found[name] = block;
  }
  return found;
}
