import { Container, type Application, type PointData } from 'pixi.js';
import { drawRock, drawShip } from './art';
import { Controls } from './controls';
import { createEffects } from './effects';

interface Body {
  readonly view: Container;
  readonly radius: number;
  /** In px/s, and radians a second. */
  readonly velocity: { x: number; y: number };
  readonly spin: number;
}

/** In px, radians and seconds. */
const [THRUST, DRAG, TURN, SHOT_SPEED, RELOAD] = [420, 0.9, 4, 620, 0.18];
const [LARGE, SMALLEST] = [40, 16];

const polar = (angle: number, length: number) => ({ x: Math.cos(angle) * length, y: Math.sin(angle) * length });
const touches = (a: Body, b: Body) => Math.hypot(a.view.x - b.view.x, a.view.y - b.view.y) < a.radius + b.radius;
const wrap = (at: number, side: number, margin: number) => ((at + side + 3 * margin) % (side + 2 * margin)) - margin;

/** Sets the scene, and gives what advances it by some seconds. */
export async function createGame(app: Application, onScore: (score: number) => void) {
  const { stage, screen } = app;
  const controls = new Controls(app.canvas);
  const [rocks, shots] = [new Set<Body>(), new Set<Body>()];
  const ship: Body = { view: new Container({ parent: stage }), radius: 14, velocity: { x: 0, y: 0 }, spin: 0 };
  ship.view.position.set(screen.width * 0.3, screen.height / 2);
  ship.view.addChild(drawShip());
  const effects = await createEffects(app, new Container({ parent: ship.view, x: -18 }));
  let [score, reloading] = [0, 0];

  function addRock({ x, y }: PointData, radius: number, velocity = polar(Math.random() * 7, 1400 / radius)) {
    const view = stage.addChild(drawRock(radius));
    view.position.set(x, y);
    rocks.add({ view, radius, velocity, spin: Math.random() - 0.5 });
  }

  /** One rock waits ahead, for a first shot. The others drift along the edges. */
  function addWave() {
    addRock({ x: screen.width * 0.68, y: screen.height / 2 }, LARGE, { x: 0, y: 0 });
    for (const share of [0.1, 0.45, 0.8]) {
      addRock({ x: screen.width * share, y: screen.height * 0.14 }, 22 + share * 16, { x: 24, y: 0 });
      addRock({ x: screen.width * (1 - share), y: screen.height * 0.84 }, 34 - share * 16, { x: -18, y: 0 });
    }
  }

  function remove(body: Body) {
    rocks.delete(body);
    shots.delete(body);
    body.view.destroy();
  }

  function burst(rock: Body, points: number) {
    effects.burst(rock.view);
    const radius = rock.radius * 0.6;
    if (radius >= SMALLEST) for (let i = 0; i < 2; i++) addRock(rock.view, radius);
    remove(rock);
    score = Math.max(0, score + points);
    onScore(score);
  }

  function shoot() {
    const { x, y, rotation } = ship.view;
    const nose = polar(rotation, 26);
    const view = new Container({ parent: stage, x: x + nose.x, y: y + nose.y });
    shots.add({ view, radius: 4, velocity: polar(rotation, SHOT_SPEED), spin: 0 });
    effects.trace(view);
    reloading = RELOAD;
  }

  function steer(seconds: number) {
    const { view, velocity } = ship;
    const goal = controls.pressedAt;
    const off = goal ? Math.atan2(goal.y - view.y, goal.x - view.x) - view.rotation : 0;
    const turn =
      Number(controls.take('ArrowRight')) -
      Number(controls.take('ArrowLeft')) +
      Math.atan2(Math.sin(off), Math.cos(off));
    view.rotation += turn * TURN * seconds;
    effects.exhaust.emitting = controls.take('ArrowUp') || !!goal;
    const push = polar(view.rotation, effects.exhaust.emitting ? THRUST : 0);
    for (const axis of ['x', 'y'] as const) velocity[axis] += (push[axis] - velocity[axis] * DRAG) * seconds;
    reloading -= seconds;
    if (reloading <= 0 && (controls.take('Space') || goal)) shoot();
  }

  function move({ view, velocity, spin }: Body, seconds: number) {
    view.position.set(view.x + velocity.x * seconds, view.y + velocity.y * seconds);
    view.rotation += spin * seconds;
  }

  addWave();
  return (seconds: number) => {
    steer(seconds);
    for (const body of [ship, ...rocks, ...shots]) move(body, seconds);
    for (const { view, radius } of [ship, ...rocks])
      view.position.set(wrap(view.x, screen.width, radius), wrap(view.y, screen.height, radius));
    for (const shot of shots) {
      const hit = [...rocks].find((rock) => touches(rock, shot));
      if (hit) burst(hit, 10);
      if (hit || !screen.contains(shot.view.x, shot.view.y)) remove(shot);
    }
    const rammed = [...rocks].find((rock) => touches(rock, ship));
    if (rammed) burst(rammed, -5);
    if (!rocks.size) addWave();
  };
}
