// A frame of many small effects in a Pixi game: in containers of their own, and fired in one.
import { EFFECTS, checkGames, compareGames, repeat, sampleBoth } from '../page/game.js';
import { processorTime } from '../page/interleave.js';
import { finish } from '../page/sprites.js';

const FRAMES = 8;
/** Until a stream is steady. */
const SETTLING_FRAMES = 65;

/** `start` names the method that starts one effect. */
const frameOf = (start) => async (games) => {
  for (const game of Object.values(games)) {
    repeat(EFFECTS, (index) => game[start](index));
    repeat(SETTLING_FRAMES, game.update);
  }
  await checkGames(games);
  const sample = async (game) => {
    finish(game.canvas);
    return (await processorTime(() => repeat(FRAMES, game.draw))) / FRAMES;
  };
  return sampleBoth(games, sample, { warmUp: 4, rounds: 9 });
};

export default () =>
  compareGames([
    { label: '200 containers, streams', kind: 'stream', measure: frameOf('addContainer') },
    { label: '200 containers, bursts', kind: 'burst', measure: frameOf('addContainer') },
    { label: '200 fired streams', kind: 'stream', measure: frameOf('fire'), atLeast: 5 },
    { label: '200 fired bursts', kind: 'burst', measure: frameOf('fire'), atLeast: 5 },
  ]);
