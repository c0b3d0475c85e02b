// The work that every contender does. Units are pixels and seconds.
export const WIDTH = 800;
export const HEIGHT = 600;
export const DT = 1 / 60;
export const MAX_SPEED = 50;
export const GRAVITY = 100;
export const DRAG = 0.5;
export const ATTRACTOR = { x: 400, y: 300, strength: 500, radius: 300 };
export const FORCES = [
  { type: 'gravity', strength: GRAVITY },
  { type: 'point', ...ATTRACTOR, falloff: 'linear' },
  { type: 'drag', strength: DRAG },
];

/** Calls `visit(index, x, y, vx, vy)` for `count` particles spread evenly over the box: the same ones every time. */
export function scatter(count, visit) {
  let state = 1;
  // Park and Miller's generator.
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let index = 0; index < count; index++) {
    const speed = MAX_SPEED * random();
    const angle = 2 * Math.PI * random();
    visit(index, WIDTH * random(), HEIGHT * random(), speed * Math.cos(angle), speed * Math.sin(angle));
  }
}
