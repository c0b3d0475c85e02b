import { ParticleSystemContainer, loadEffect, type EffectAsset } from 'particle-elements/pixi';
import { Assets, type Application, type Container } from 'pixi.js';
import { createGlow, drawChip } from './art';
import { exhaustConfig } from './exhaust';

const TRACER = `
  <particle-emitter spacing="3" lifetime="0.3" speed="0..14" size="12 -> 2" color="#eafff6 -> #19e6a4" opacity="1 -> 0">
    <particle-layer blend="add"></particle-layer>
  </particle-emitter>`;

/** All the game's particles. `nozzle` is where the exhaust comes from, in whatever parent. */
export async function createEffects({ renderer, ticker, stage, screen }: Application, nozzle: Container) {
  const glow = createGlow();
  const chip = renderer.generateTexture({ target: drawChip(), resolution: 2, antialias: true });
  const [burst, tracer] = await Promise.all([
    Assets.load<EffectAsset>({ src: 'burst.particles.json', data: { textures: { glow, chip } } }),
    loadEffect(TRACER),
  ]);
  const shared = { renderer, ticker, parent: stage };

  const stars = new ParticleSystemContainer({ ...shared, width: screen.width, height: screen.height, zIndex: -2 });
  stars.add('particle-emitter', {
    shape: 'rectangle',
    density: 6,
    lifetime: 'infinite',
    speed: 0,
    size: '2..6',
    color: 'white | #cfdcff | #ffe9d6',
    opacity: '= 0.55 + 0.35 * sin(time * 1.5 + id)',
  });
  renderer.on('resize', (width, height) => stars.resize(width, height));

  const exhaust = new ParticleSystemContainer({ ...shared, follow: nozzle, zIndex: -1 });
  await exhaust.load(exhaustConfig, { textures: { 'glow.png': glow } });

  // One container plays every shot and every burst.
  const fired = new ParticleSystemContainer({ ...shared, zIndex: 1 });

  return {
    exhaust,
    burst: (rock: Container) => fired.fire(burst, { at: { x: rock.x, y: rock.y } }),
    /** It ends when the shot is destroyed. */
    trace: (shot: Container) => fired.fire(tracer, { at: shot }),
  };
}
