import { readEffect, type EffectFile } from 'particle-elements/formats';
import type { Images } from './images.ts';
import { isOwn, toFile, toWork, type Work } from './work.ts';

const PREFIX = 'particle-elements:';
const WORK = `${PREFIX}work:`;

interface Stored extends Pick<Work, 'name' | 'draft'> {
  readonly time: number;
  readonly effect: EffectFile;
  readonly images: Images;
}

/** A browser may refuse storage altogether, and a preference is not worth a message. */
export function preference(name: string, value?: string): string | undefined {
  try {
    if (value !== undefined) localStorage.setItem(PREFIX + name, value);
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Throws where storage is full or refused, and then leaves what was stored before. */
export function storeWork(work: Work): void {
  const { name, draft } = work;
  const effect = toFile(work, {});
  const text = JSON.stringify([effect.children, draft]);
  const images = Object.fromEntries(Object.entries(work.images).filter(([image]) => text.includes(image)));
  const stored: Stored = { name, draft, time: Date.now(), effect, images };
  localStorage.setItem(WORK + work.key, JSON.stringify(stored));
}

/** Throws for what can't be read. */
export async function restoreWork(key = preference('open')): Promise<Work | undefined> {
  const text = key && localStorage.getItem(WORK + key);
  if (!text) return undefined;
  const { name, draft, effect, images } = JSON.parse(text) as Stored;
  return { ...toWork((await readEffect({ ...effect }, { name })).effect, key, name, images), draft };
}

export const forgetWork = (key: string): void => localStorage.removeItem(WORK + key);

/** The visitor's own effects, the newest first. */
export function listWorks(): { key: string; name: string; time: number }[] {
  const keys = preference('open') ? Object.keys(localStorage).filter((key) => key.startsWith(WORK)) : [];
  return keys
    .map((item) => {
      const key = item.slice(WORK.length);
      try {
        const { name, time } = JSON.parse(localStorage.getItem(item)!) as Stored;
        return { key, name, time };
      } catch {
        return { key, name: 'Unreadable', time: 0 };
      }
    })
    .filter(isOwn)
    .sort((a, b) => b.time - a.time);
}
