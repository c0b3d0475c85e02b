import { enableMoreEasings } from '../../values/more-easings.ts';
import type { Pack } from '../base/module.ts';
import behaviors from '../behaviors/index.ts';
import collisions from '../collisions/index.ts';
import constraints from '../constraints/index.ts';
import effects from '../effects/index.ts';
import filters from '../filters/index.ts';
import flocks from '../flocks/index.ts';
import fluid from '../fluids/fluid.ts';
import mutual from '../forces/mutual.ts';
import joints from '../joints/index.ts';
import trails from '../layers/trails.ts';
import links from '../links/index.ts';
import meshes from '../meshes/index.ts';
import motionBehaviors from '../motion/behaviors.ts';
import motionForces from '../motion/forces.ts';
import obstacles from '../obstacles/index.ts';
import tileObstacle from '../obstacles/tiles.ts';
import oscillator from '../oscillators/oscillator.ts';
import pointers from '../pointers/index.ts';
import ribbons from '../ribbons/index.ts';
import camera from '../scene/camera.ts';
import group from '../scene/group.ts';
import shape from '../scene/shape.ts';
import sprite from '../scene/sprite.ts';
import text from '../scene/text.ts';
import tilemap from '../scene/tilemap.ts';
import sensors from '../sensors/index.ts';
import elementShape from '../shapes/element.ts';
import shapedObstacles from '../shapes/obstacles.ts';
import orbit from '../shapes/orbit.ts';
import moreShapes from '../shapes/pack.ts';
import { enableZones } from '../shapes/zone.ts';
import sound from '../sound/index.ts';
import states from '../states/index.ts';
import assets from '../textures/assets.ts';
import flipbook from '../textures/flipbook.ts';
import wireframes from '../wireframes/index.ts';
import { core } from './core.ts';

enableZones();
enableMoreEasings();

/** Every built-in pack, for where nothing loads lazily. */
export const allPacks: readonly Pack[] = [
  core,
  group,
  shape,
  text,
  sprite,
  camera,
  behaviors,
  states,
  collisions,
  constraints,
  effects,
  elementShape,
  filters,
  flocks,
  mutual,
  fluid,
  links,
  joints,
  meshes,
  motionBehaviors,
  motionForces,
  obstacles,
  orbit,
  oscillator,
  pointers,
  ribbons,
  sensors,
  moreShapes,
  shapedObstacles,
  tileObstacle,
  tilemap,
  trails,
  assets,
  flipbook,
  sound,
  wireframes,
];
