import { editor } from '../document/editor.ts';
import { preference, storeWork } from '../document/storage.ts';
import { LINKED, type Work } from '../document/work.ts';
import { saveJson } from './saving.ts';

/** A drag is stored once it rests. */
const STORE_DELAY_MS = 250;

/** Whether it worked. */
function store(work: Work): boolean {
  if (work.key === LINKED) return true;
  try {
    storeWork(work);
  } catch (error) {
    const cause =
      (error as Error).name === 'QuotaExceededError'
        ? "The browser's storage is full. Delete some of your effects in the gallery, or use smaller images."
        : 'The browser allows no storage here.';
    const text = `The changes to ${work.name} won't survive a reload. ${cause}`;
    editor.notify({
      topic: `storage ${work.key}`,
      kind: 'error',
      text,
      actions: { 'Save JSON': () => saveJson(work) },
    });
    return false;
  }
  preference('open', work.key);
  editor.dismiss(`storage ${work.key}`);
  return true;
}

/** Stores each change of the work from now on. */
export function keepStored(): void {
  let seen = editor.work;
  let isStored = true;
  let timer: ReturnType<typeof setTimeout>;
  const flush = (): void => void (isStored ||= store(seen));
  editor.listeners.add(() => {
    const [before, wasStored] = [seen, isStored];
    if (editor.work === before) return;
    [seen, isStored] = [editor.work, false];
    if (seen.key !== before.key && !wasStored) store(before);
    // From here on the address would bring back the link's effect, and not the visitor's.
    if (seen.key !== LINKED && location.hash) history.replaceState(null, '', location.pathname + location.search);
    clearTimeout(timer);
    timer = setTimeout(flush, STORE_DELAY_MS);
  });
  editor.flushStorage = flush;
  // Typed markup is read in microtasks, which a page that is going away still runs.
  const leave = (): void => {
    flush();
    void editor.settle().then(flush);
  };
  addEventListener('pagehide', leave);
  document.addEventListener('visibilitychange', leave);
}
