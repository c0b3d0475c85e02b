/** In seconds. Every library is played at 60 frames a second. */
export const FRAME = 1 / 60;

/** A newborn has made no move yet, so it gets the mean speed of the rest. */
export function withSpeeds(particles) {
  const speeds = particles.map(({ speed }) => speed).filter(Number.isFinite);
  const mean = speeds.reduce((sum, speed) => sum + speed, 0) / speeds.length;
  return particles.map((particle) => ({ ...particle, speed: particle.speed ?? mean }));
}
