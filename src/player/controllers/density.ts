import { keepDensity } from '../../simulation/density.ts';
import type { Controller } from '../controller.ts';
import type { PlayerState } from '../host.ts';

/** Has the emitters with a `density` keep to it when their system is resized. */
export default class Density implements Controller {
  sense({ simulation }: PlayerState): void {
    simulation.refit = keepDensity;
  }
}
