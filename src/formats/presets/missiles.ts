import { ACROSS, glow, SPARK } from './glow.ts';

const impact = (
  color: string,
): string => `<particle-emitter on="death" burst="90" lifetime="0.3..0.7s" speed="15..100% -> 0"
      size="2.2% -> 0" color="${color}">
      ${glow(SPARK, '      ')}
    </particle-emitter>`;

export const trail = `<particle-system>
  <particle-emitter ${ACROSS}
    burst="1" duration="1.8s" loop speed="= max(width, height) * 0.7" size="12%" color="#ffd95e">
    <particle-emitter on="life" rate="600" shape="circle" radius="3%" lifetime="0.3..0.9s"
      speed="0..9%" size="4..10% -> 0" color="#ffa01c -> #fa5a0f @40% -> #cf1f12" opacity="0.6 -> 0">
      <force-field type="noise" strength="60%" scale="12%"></force-field>
      ${glow('', '      ')}
    </particle-emitter>
    ${impact('#ffd95e -> #ffa01c @30% -> #fa5a0f')}
    ${glow()}
  </particle-emitter>
</particle-system>`;

export const wave = `<particle-system>
  <particle-emitter ${ACROSS}
    burst="2" duration="2s" loop speed="= max(width, height) * 0.55" size="7%" color="#22dcf0"
    shape="orbit" space="world" radius="0 -> 18% @25% -> 18% @75% -> 0" angular-speed="620"
    phase="= mod(id, 2) * 180" incline="90" orientation="90">
    <particle-emitter on="life" rate="420" lifetime="0.7..1s" speed="0..2.5%" size="2.5..4% -> 0"
      color="#12c4f5 -> #7d35f5 @45% -> #f531c6">
      ${glow('', '      ')}
    </particle-emitter>
    ${impact('#5ff7ee -> #12c4f5 @30% -> #f531c6')}
    ${glow()}
  </particle-emitter>
</particle-system>`;

export const grow = `<particle-system>
  <particle-emitter ${ACROSS}
    burst="1" duration="2.2s" loop speed="= max(width, height) * 0.55" size="3% -> 18%"
    color="#dcfa5c -> #8fdd21">
    <particle-emitter on="life" rate="520" shape="orbit" radius="1% -> 3..17% ease-out"
      angular-speed="300..500" inherit-velocity="0.35" lifetime="0.6..1.2s" size="1% -> 1.5..4.5% @40% -> 0"
      color="#8fdd21 -> #30c24a @45% -> #12b5a0">
      ${glow('', '      ')}
    </particle-emitter>
    <particle-emitter on="death" burst="140" lifetime="0.4..0.8s" speed="10..100% -> 0"
      size="2..7% -> 0" color="#dcfa5c -> #8fdd21 @25% -> #30c24a" opacity="0.9 -> 0.3"></particle-emitter>
    ${glow()}
  </particle-emitter>
</particle-system>`;
