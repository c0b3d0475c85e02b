// Starting one more small effect in a Pixi game: in a container of its own, and by firing it.
import { EFFECTS, checkGames, compareGames, repeat, sampleBoth } from '../page/game.js';
import { processorTime } from '../page/interleave.js';
import { finish } from '../page/sprites.js';

const ROUNDS = { warmUp: 5, rounds: 11 };
const FIRINGS = 1000;

/** Newborns all stand in one place, where they can't be told apart. */
async function spreadAndCheck(games) {
  for (const game of Object.values(games)) repeat(30, game.update);
  await checkGames(games);
}

async function making(games) {
  const sample = async (game) => {
    game.clear();
    // With one on the stage, the effect is known.
    game.addContainer(0);
    game.draw();
    finish(game.canvas);
    const time = await processorTime(() => {
      repeat(EFFECTS - 1, (index) => game.addContainer(index + 1));
      game.draw();
    });
    return time / (EFFECTS - 1);
  };
  const measured = await sampleBoth(games, sample, ROUNDS);
  await spreadAndCheck(games);
  return measured;
}

async function firing(games) {
  for (const game of Object.values(games)) repeat(EFFECTS, (index) => game.fire(index));
  await spreadAndCheck(games);
  const sample = async (game) => {
    await game.stopEffects();
    game.draw();
    finish(game.canvas);
    return (await processorTime(() => repeat(FIRINGS, (index) => game.fire(index)))) / FIRINGS;
  };
  return sampleBoth(games, sample, ROUNDS);
}

export default () =>
  compareGames([
    { label: 'One more container', kind: 'burst', measure: making },
    { label: 'Firing one', kind: 'burst', measure: firing },
  ]);
