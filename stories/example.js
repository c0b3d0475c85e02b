const run = (source) => import(/* @vite-ignore */ URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));

/** Parses one of the project's own examples. Its scripts are inert until it is mounted. */
export const parseExample = (markup) =>
  Object.assign(document.createElement('template'), { innerHTML: markup }).content;

/** Puts an example in `holder`, and runs its scripts: first those that define modules, so that its elements find them. */
export async function mountExample(example, holder) {
  // A script with a `src` loads the library, which is here already.
  const scripts = example.querySelectorAll('script:not([src], [type$="json"], [type="importmap"])');
  const sources = [...scripts].map(({ textContent }) => textContent);
  const defines = (source) => source.includes('defineModule(');
  for (const source of sources.filter(defines)) await run(source);
  holder.append(example);
  for (const source of sources) if (!defines(source)) await run(source);
}

/** Plays a finite effect again and again, but not to those who prefer reduced motion. */
export function replayWhenComplete(holder) {
  holder.addEventListener('particle-complete', ({ target }) => {
    const finite = target.querySelector('[burst], [duration]') || target.preset;
    if (finite && !matchMedia('(prefers-reduced-motion: reduce)').matches) setTimeout(() => target.restart(), 600);
  });
}
