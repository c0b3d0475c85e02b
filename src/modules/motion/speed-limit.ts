import { vec3 } from '../../kernel/vec3.ts';
import { behavior } from '../behaviors/family.ts';
import { pace } from './quantities.ts';

export const speedLimit = behavior({
  name: 'speed-limit',
  help: 'Keeps speeds within a range, and leaves headings alone.',
  params: {
    minSpeed: { ...pace(0, 'The least speed. A particle at rest has no heading, and stays at rest.'), min: 0 },
    maxSpeed: { ...pace(200, 'The greatest speed. It wins over `min-speed`.'), min: 0, range: [0, 500] },
  },
  integrate(p, { minSpeed, maxSpeed }) {
    const velocity = vec3(p.velocity, p.vz);
    const limited = velocity.withLength(velocity.length().max(minSpeed).min(maxSpeed));
    [p.velocity, p.vz] = [limited.xy, limited.z];
  },
});
