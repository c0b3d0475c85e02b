import { Particle, ParticleContainer, Texture, WebGLRenderer } from 'pixi.js';
import { DT, HEIGHT, scatter, WIDTH } from './scene.js';
import { COLORS, SIZE, SPIN, spriteCanvas } from './sprites.js';

/** The sprites in Pixi's ParticleContainer. */
export async function particleContainer(count) {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: WIDTH, height: HEIGHT, backgroundAlpha: 0, antialias: false });
  document.body.append(renderer.canvas);

  const texture = Texture.from(spriteCanvas());
  const scale = SIZE / texture.width;
  const shared = { texture, scaleX: scale, scaleY: scale, anchorX: 0.5, anchorY: 0.5 };
  const container = new ParticleContainer({
    texture,
    dynamicProperties: { position: true, rotation: true, color: true },
  });
  scatter(count, (i, x, y) =>
    container.addParticle(new Particle({ ...shared, x, y, rotation: i, tint: COLORS[i % COLORS.length] })),
  );
  return {
    canvas: renderer.canvas,
    move() {
      for (const particle of container.particleChildren) particle.rotation += (SPIN * DT * Math.PI) / 180;
    },
    draw: () => renderer.render(container),
    remove: () => renderer.canvas.remove(),
  };
}
