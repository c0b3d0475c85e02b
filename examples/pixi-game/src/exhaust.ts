const fromTo = <T>(start: T, end: T) => ({
  list: [
    { time: 0, value: start },
    { time: 1, value: end },
  ],
});

/** A config of `@pixi/particle-emitter`, as a game that used it would have. */
export const exhaustConfig = {
  lifetime: { min: 0.35, max: 0.8 },
  frequency: 0.004,
  maxParticles: 400,
  emit: false,
  pos: { x: 0, y: 0 },
  behaviors: [
    { type: 'textureSingle', config: { texture: 'glow.png' } },
    { type: 'blendMode', config: { blendMode: 'add' } },
    { type: 'alpha', config: { alpha: fromTo(0.7, 0) } },
    { type: 'scale', config: { scale: fromTo(0.28, 0.7), minMult: 0.5 } },
    { type: 'color', config: { color: fromTo('3c8cff', '6a1cff') } },
    { type: 'moveSpeed', config: { speed: fromTo(240, 40), minMult: 0.6 } },
    { type: 'rotationStatic', config: { min: 172, max: 188 } },
  ],
};
