import { PRESETS } from '../../src/formats/presets/index.ts';

export default Object.entries(PRESETS).map(([name, markup]) => ({
  title: name[0].toUpperCase() + name.slice(1),
  markup,
}));
