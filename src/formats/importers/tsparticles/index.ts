import { Config } from '../config.ts';
import type { Importer } from '../importer.ts';
import { entry } from '../read.ts';
import { convert } from './convert.ts';
import { tsParticles } from './dialect.ts';
import { Options } from './options.ts';
import { PRESETS } from './presets.ts';
import { withVariants } from './variants.ts';

const importTsParticles: Importer = async (config, context) => {
  const [first, ...others] = config.items();
  for (const other of others.slice(0, 32))
    other.refuse('tsParticles picks one of a list at random. The first is used.');
  const file = new Options(first);
  const names = file.at('preset').items(8);
  const presets = names.map((name) => new Config(entry(PRESETS, name.word())));
  const root = file.over(new Options(...[...presets].reverse()));
  for (const [i, name] of names.entries()) {
    if (presets[i].present) continue;
    const reason = `There is no preset "${name.string().slice(0, 40)}". The presets are ${Object.keys(PRESETS).join(', ')}.`;
    if (!root.at('particles').present && !root.at('emitters').present) throw new TypeError(reason);
    name.refuse(reason);
  }
  const effect = await convert(withVariants(root, context.box.width), tsParticles, context);
  for (const [i, name] of names.entries())
    for (const [path, reason] of presets[i].unsupported()) name.refuse(`Its ${path} differs. ${reason}`);
  return effect;
};

export default importTsParticles;
