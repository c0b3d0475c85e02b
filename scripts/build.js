// Writes what rollup.config.js describes. dist/ comes from the cache where its inputs haven't changed.
import { rollup } from 'rollup';
import configs from '../rollup.config.js';
import { writeDist } from './package/cached-dist.js';

const [dist, ...others] = configs;
await writeDist(dist.output.dir);
for (const config of others) {
  const bundle = await rollup(config);
  await bundle.write(config.output);
  await bundle.close();
}
console.log(`Built ${configs.map(({ output }) => `${output.dir}/`).join(' and ')}`);
