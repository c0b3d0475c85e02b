import { Particle, ParticleContainer, Texture, WebGLRenderer } from 'pixi.js';
import { ATTRACTOR, DRAG, DT, GRAVITY, HEIGHT, scatter, WIDTH } from './scene.js';
import { COLORS, SIZE, SPIN, spriteCanvas } from './sprites.js';

const TURN = (SPIN * DT * Math.PI) / 180;

/** The scene's forces, as one would write them over Pixi's particles. */
function update(particles) {
  const keep = Math.exp(-DRAG * DT);
  for (const particle of particles) {
    const dx = ATTRACTOR.x - particle.x;
    const dy = ATTRACTOR.y - particle.y;
    const distance = Math.sqrt(dx * dx + dy * dy) || 1;
    const pull = (ATTRACTOR.strength * Math.max(0, 1 - distance / ATTRACTOR.radius)) / distance;
    particle.vx = (particle.vx + dx * pull * DT) * keep;
    particle.vy = (particle.vy + (dy * pull + GRAVITY) * DT) * keep;
    particle.x += particle.vx * DT;
    particle.y += particle.vy * DT;
    particle.rotation += TURN;
  }
}

/** The sprites in Pixi's ParticleContainer. */
export async function particleContainer(count, { moving }) {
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
    container.addParticle(
      Object.assign(new Particle({ ...shared, x, y, rotation: i, tint: COLORS[i % COLORS.length] }), {
        vx: 0.001,
        vy: 0.001,
      }),
    ),
  );
  return {
    canvas: renderer.canvas,
    move() {
      if (!moving) for (const particle of container.particleChildren) particle.rotation += TURN;
    },
    draw() {
      if (moving) update(container.particleChildren);
      renderer.render(container);
    },
    remove: () => renderer.canvas.remove(),
  };
}
