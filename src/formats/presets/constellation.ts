import { steadySpeed } from './steady-speed.ts';

export const constellation = `<particle-system>
  <particle-emitter shape="rectangle" density="4" lifetime="infinite" speed="9..27 $pace"
    size="3..7" color="#2f9dff..#9a66ff"></particle-emitter>
  ${steadySpeed('9 + 18 * $pace')}
  <particle-boundary></particle-boundary>
  <particle-links distance="110" width="1.2" opacity="0.8" pointer-distance="180"></particle-links>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;
