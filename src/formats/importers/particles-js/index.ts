import type { Importer } from '../importer.ts';
import { convert } from '../tsparticles/convert.ts';
import { Options } from '../tsparticles/options.ts';
import { particlesJs } from './dialect.ts';

/** tsParticles grew out of particles.js, so one reader serves both. */
const importParticlesJs: Importer = (config, context) => {
  const [first, ...others] = config.items();
  for (const other of others.slice(0, 32)) other.refuse('Only the first of a list is used.');
  return convert(new Options(first), particlesJs, context);
};

export default importParticlesJs;
