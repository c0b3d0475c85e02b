import { glow, SPARK } from './glow.ts';

export const vortex = `<particle-system>
  <particle-emitter shape="orbit" rate="520" duration="3s" loop lifetime="1.4s"
    radius="36..48% -> 1%" angular-speed="50 -> 620 ease-in"
    phase="= mod(id, 4) * 90 + random(-14, 14) + time * 30" size="0.8..1.8%"
    color="#3560dc -> #2b96f0 @35% -> #22c4f5" opacity="0 -> 0.9 @25% -> 0.9 @90% -> 0">
    <particle-layer scale="7" opacity="0.06"></particle-layer>
    <particle-layer shape="spark" streak="0.06"></particle-layer>
    <particle-layer blend="add" scale="0.8" opacity="0.3"></particle-layer>
  </particle-emitter>
</particle-system>`;

export const aura = `<particle-system>
  <particle-emitter shape="orbit" rate="420" duration="3s" loop lifetime="0.9..1.6s"
    radius="28..30% -> 28..42% ease-in" angular-speed="-25..60" size="3..8% -> 1%"
    color="#ffdb57 -> #ffb81f @25% -> #f58f12 @60% -> #f0640f" opacity="0 -> 0.45 @25% -> 0">
    ${glow()}
    <particle-emitter on="life" rate="2" chance="0.1" lifetime="0.9s" speed="3..14%"
      size="0 -> 4..8% @30% -> 0" color="#ffb81f | #f58f12">
      <particle-layer shape="star" sides="4" thickness="0.25"></particle-layer>
    </particle-emitter>
  </particle-emitter>
</particle-system>`;

export const satellite = `<particle-system>
  <particle-emitter shape="orbit" burst="3" duration="3s" loop lifetime="3s" radius="38%"
    angular-speed="240" phase="= mod(id, 3) * 120" incline="66" orientation="= mod(id, 3) * 120"
    size="0 -> 7% @5% -> 7% @95% -> 0" color="#22dcf0">
    <particle-emitter on="life" rate="240" lifetime="0.7..1.1s" speed="0..1.5%" size="2.6..3.8% -> 0.6%"
      color="#12c4f5 -> #8a4dff @55% -> #f531c6" opacity="0.9 -> 0.3">
      ${glow('', '      ')}
    </particle-emitter>
    ${glow()}
  </particle-emitter>
</particle-system>`;

export const slash = `<particle-system>
  <particle-emitter shape="orbit" burst="14" duration="0.9s" loop lifetime="0.3s"
    radius="44% -> 30..46% -> 44% ease-in-out" angular-speed="900 -> 400" phase="-100" incline="35"
    orientation="-20" size="1% -> 2% -> 0" color="#a9c8f5">
    <particle-emitter on="life" rate="700" lifetime="0.3..0.6s" speed="0..1%" size="2% -> 0"
      color="#a9c8f5 -> #6f9cf0 @20% -> #4f6fd9 @55% -> #5a55c8" opacity="0.8 -> 0.2">
      ${glow('', '      ')}
    </particle-emitter>
    <particle-emitter on="life" rate="22" lifetime="0.3..0.6s" speed="5..25%" inherit-velocity="0.15"
      size="1.6% -> 0" color="#6f9cf0 -> #4f6fd9">
      <particle-layer${SPARK}></particle-layer>
    </particle-emitter>
  </particle-emitter>
</particle-system>`;
