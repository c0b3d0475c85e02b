import { keepDensity } from '../../src/runtime/density.ts';
import type { Controller } from '../base/controller.ts';
import type { Show } from '../system/show.ts';

/** Has the emitters with a `density` keep to it when their system is resized. */
export default class Density implements Controller {
  sense({ simulation }: Show): void {
    simulation.refit = keepDensity;
  }
}
