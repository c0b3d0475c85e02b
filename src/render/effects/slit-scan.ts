import type { Color } from '../../kernel/color.ts';
import { mix, sinTurns, smoothstep } from '../../kernel/functions.ts';
import { vec2 } from '../../kernel/vec2.ts';
import { alongDirection, swell, type WarpInput } from './warp-input.ts';

export function slitScan(input: WarpInput): Color {
  const turn = alongDirection(input);
  const [at, size] = [turn(input.at), turn(input.size)];
  const strength = swell(input.progress, 0.2);
  const phase = at.y.div(input.number('wavelength')).sub(input.time.mul(input.number('frequency')));
  const shift = sinTurns(phase).mul(input.number('amplitude')).mul(strength);
  if (input.word('mode') === 'wave') return input.sample(turn(vec2(at.x.sub(shift), at.y)));

  // Lines beyond the slit repeat the one under it, each as that was a moment earlier than the last.
  const slit = input.progress.mul(size.y);
  const beyond = at.y.sub(slit).max(0);
  const line = at.y.lt(size.y).select(mix(at.y, at.y.sub(beyond), strength), at.y);
  const swing = smoothstep(0, input.number('wavelength').mul(0.5), beyond);
  return input.sample(turn(vec2(at.x.sub(shift.mul(swing)), line)));
}
