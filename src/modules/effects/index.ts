import { int } from '../../kernel/graph.ts';
import type { Pack } from '../base/module.ts';
import { effect, effectFamily } from './family.ts';
import { ghost } from './ghost.ts';
import { dissolve, granularErosion, melt } from './grains.ts';
import { magneticAssembly, shatter } from './shards.ts';
import warps from './warps.ts';

/** A warp is drawn by its shader alone. Its empty record makes it a layer of the scene. */
const warped = warps.map((warp) => effect({ ...warp, record: () => Array(8).fill(int(0)) }));

export default {
  families: [effectFamily],
  modules: [shatter, dissolve, magneticAssembly, ghost, melt, granularErosion, ...warped],
} satisfies Pack;
