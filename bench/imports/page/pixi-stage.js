import { withSpeeds } from './speeds.js';

/** A stage whose origin is in the middle of `box`, for a Pixi of version 7 or 8, and a white disc like our soft one. */
export async function pixiStage(pixi, { box, width, height }) {
  const options = { width, height, background: '#10121c', autoStart: false, preserveDrawingBuffer: true };
  const app = pixi.VERSION.startsWith('7') ? new pixi.Application(options) : new pixi.Application();
  await app.init?.({ ...options, preference: 'webgl' });
  box.append(app.canvas ?? app.view);
  app.stage.position.set(width / 2, height / 2);

  const canvas = Object.assign(document.createElement('canvas'), { width: 48, height: 48 });
  const context = canvas.getContext('2d');
  context.fillStyle = context.createRadialGradient(24, 24, 0, 24, 24, 24);
  context.fillStyle.addColorStop(0, '#fff');
  context.fillStyle.addColorStop(1, '#fff0');
  context.fillRect(0, 0, 48, 48);
  const disc = pixi.Texture.from(canvas);

  async function texture(url) {
    const image = Object.assign(new Image(), { src: url });
    return image.decode().then(
      () => pixi.Texture.from(Object.assign(image, { width: image.naturalWidth, height: image.naturalHeight })),
      () => disc,
    );
  }
  return { app, disc, texture };
}

/** Plays so many frames, and lists the living with their moves in the last. `list` gives `{ key, x, y, lifetime }`. */
export function playFrames(frames, step, advance, list) {
  for (let i = 1; i < frames; i++) advance();
  const before = new Map(list().map((particle) => [particle.key, particle]));
  advance();
  const now = list().map(({ key, x, y, age, lifetime }) => {
    const last = before.get(key);
    // A pooled particle that is younger than it was is a new one.
    return { x, y, lifetime, speed: last?.age < age ? Math.hypot(x - last.x, y - last.y) / step : undefined };
  });
  return withSpeeds(now);
}
