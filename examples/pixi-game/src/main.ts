import { Application, UPDATE_PRIORITY } from 'pixi.js';
import { createGame } from './game';

async function main() {
  const app = new Application();
  await app.init({
    resizeTo: window,
    backgroundAlpha: 0,
    antialias: true,
    autoDensity: true,
    resolution: devicePixelRatio,
  });
  document.body.prepend(app.canvas);
  const { ticker } = app;

  let score = 0;
  function showStatus() {
    document.querySelector('output')!.textContent = `Score ${score}${ticker.speed ? '' : ' · Paused'}`;
  }
  const advance = await createGame(app, (points) => {
    score = points;
    showStatus();
  });
  // Before the containers' own ticks, so that emitters are where the ship is in this frame.
  ticker.add(({ deltaMS }) => advance(deltaMS / 1000), undefined, UPDATE_PRIORITY.HIGH);
  addEventListener('keydown', ({ code }) => {
    if (code !== 'KeyP') return;
    ticker.speed = 1 - ticker.speed;
    showStatus();
  });
  showStatus();
}

// An await at the top level would hold up the chunks that Pixi loads as it starts, which import this one.
void main();
