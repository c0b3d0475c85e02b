import { steadySpeed } from './steady-speed.ts';

export const slime = `<particle-system prewarm="2s">
  <particle-emitter shape="rectangle" density="400" lifetime="infinite" speed="50..90 $pace"
    size="1.6" color="#12c48b" opacity="0.7"></particle-emitter>
  ${steadySpeed('50 + 40 * $pace')}
  <particle-sensors></particle-sensors>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-trails decay="8" opacity="0.6"></particle-trails>
  <particle-layer shape="disc" color-by="heading"
    color="#10d6a0 -> #2f8cff -> #10d6a0 -> #2f8cff -> #10d6a0"></particle-layer>
</particle-system>`;
