import { Options } from './options.ts';

/** Lays the `responsive` entry for the box's width, and the default theme, over a file's options. */
export function withVariants(root: Options, width: number): Options {
  const sizes = root
    .at('responsive')
    .items()
    .map((item) => ({ item, most: item.at('maxWidth').number(1e9, 0, 1e9) }));
  const size = sizes.sort((a, b) => a.most - b.most).find(({ most }) => most > width)?.item;
  for (const { item } of sizes)
    if (item === size) item.ignore('mode');
    else item.refuse("Only the options for the system's width at loading are used.");

  const scheme = globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const themes = root.at('themes').items();
  const defaults = themes.filter((item) => item.at('default').main().boolean());
  const [theme] = [scheme, 'any'].flatMap((mode) =>
    defaults.filter((it) => it.at('default').at('mode').word('any') === mode),
  );
  for (const item of themes)
    if (item === theme) item.ignore('name', 'default');
    else item.refuse('Only the default theme for the colour scheme at loading is used.');

  return new Options().over(...[theme, size].flatMap((item) => (item ? [item.at('options')] : [])), root);
}
