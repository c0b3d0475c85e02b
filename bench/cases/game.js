// Many small effects in a Pixi game: in containers of their own, and fired in one.
import { EFFECTS, PEER, checkGames, createGames } from '../page/game.js';
import { interleave, processorTime } from '../page/interleave.js';
import { finish } from '../page/sprites.js';

const FRAMES = 10;
/** Until a stream is steady. */
const SETTLING_FRAMES = 70;

function repeat(times, work) {
  for (let index = 0; index < times; index++) work(index);
}

const sampleBoth = (games, sample) =>
  interleave(Object.fromEntries(Object.entries(games).map(([name, game]) => [name, () => sample(game)])), {
    warmUp: 5,
    rounds: 11,
  });

/** `start` is the method that starts one effect. */
export async function frames(games, start) {
  for (const game of Object.values(games)) {
    repeat(EFFECTS, (index) => game[start](index));
    repeat(SETTLING_FRAMES, game.draw);
  }
  await checkGames(games);
  return sampleBoth(games, async (game) => {
    finish(game.canvas);
    return (await processorTime(() => repeat(FRAMES, game.draw))) / FRAMES;
  });
}

export async function making(games) {
  const measured = await sampleBoth(games, async (game) => {
    game.clear();
    // With one on the stage, the effect is known.
    game.addContainer(0);
    game.draw();
    const time = await processorTime(() => {
      repeat(EFFECTS - 1, (index) => game.addContainer(index + 1));
      game.draw();
    });
    return time / (EFFECTS - 1);
  });
  // Newborns all stand in one place.
  for (const game of Object.values(games)) repeat(30, game.draw);
  await checkGames(games);
  return measured;
}

export async function firing(games) {
  for (const game of Object.values(games)) {
    game.fire(0);
    game.draw();
  }
  const measured = await sampleBoth(games, async (game) => {
    await game.stopEffects();
    game.draw();
    finish(game.canvas);
    return (await processorTime(() => repeat(EFFECTS * 5, (index) => game.fire(index)))) / (EFFECTS * 5);
  });
  return measured;
}

const asTime = (ours, peer) => ({ value: ours / peer, atMost: 1 });
const asSpeed = (ours, peer) => ({ value: peer / ours, atLeast: 5 });

const ROWS = [
  ['200 containers, streams', 'stream', (games) => frames(games, 'addContainer'), asTime],
  ['200 containers, bursts', 'burst', (games) => frames(games, 'addContainer'), asTime],
  ['One more container', 'burst', making, asTime],
  ['200 fired streams', 'stream', (games) => frames(games, 'fire'), asSpeed],
  ['200 fired bursts', 'burst', (games) => frames(games, 'fire'), asSpeed],
  ['Firing one', 'burst', firing, asTime],
];

export default async function game(rows = ROWS) {
  const [measured, results] = [{}, []];
  for (const [label, kind, measure, compare] of rows) {
    const games = await createGames(kind);
    const times = await measure(games);
    for (const [name, side] of Object.entries(games)) {
      measured[`${label}, ${name}`] = times[name];
      side.clear();
      side.renderer.destroy({ removeView: true });
    }
    const figure = compare(times['particle-elements'].median, times[PEER].median);
    results.push({ name: `${label}: ${compare === asTime ? 'time' : 'speed'} against ${PEER}`, unit: '×', ...figure });
  }
  return { measured, results };
}
