import { ACROSS, glow, SPARK } from './glow.ts';

export const explosion = `<particle-system>
  <particle-emitter burst="260" duration="1.8s" loop lifetime="0.6..1.4s" speed="20..210%"
    size="1..1.8% -> 0.4%" color="#ffd95e -> #ffa01c @20% -> #fa5a0f @55% -> #cf1f12"
    opacity="1 -> 1 @70% -> 0">
    <force-field type="drag" strength="3.8"></force-field>
    <force-field type="gravity" strength="22%"></force-field>
    <particle-emitter on="birth" burst="1" lifetime="0.5..1.2s" speed="0" inherit-velocity="0.75"
      size="6% -> 7..19% @30% -> 20..30%" opacity="0.4 -> 0.2 @35% -> 0.06 @65% -> 0"
      color="#ffd95e -> #ffa01c @20% -> #fa5a0f @42% -> #77727a @70%">
      <force-field type="drag" strength="4.5"></force-field>
      <force-field type="noise" strength="170%" scale="14%"></force-field>
      <particle-layer></particle-layer>
      <particle-layer blend="add" scale="0.7" opacity="0.55"></particle-layer>
    </particle-emitter>
    ${glow(' shape="spark" streak="0.14"')}
  </particle-emitter>
</particle-system>`;

export const breath = `<particle-system>
  <particle-emitter ${ACROSS}
    rate="800" duration="1.5s" loop speed="= max(width, height) * random(0.7, 1.1)"
    angle="= random(-9, 9) + random(-9, 9)" size="2% -> 8..14% @55% -> 14..24%"
    color="#ffd95e -> #ffa01c @30% -> #fa5a0f @60% -> #cf1f12"
    opacity="0.5 -> 0.22 @45% -> 0">
    <force-field type="noise" strength="0 -> 260%" scale="22%" change="2"></force-field>
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.7" opacity="0.2"></particle-layer>
    <particle-emitter on="life" chance="0.15" rate="5" lifetime="0.3..0.5s" speed="5..30%"
      inherit-velocity="0.7" size="1.3% -> 0.4%" inherit-color opacity="1 -> 0 ease-in">
      <particle-layer shape="spark"></particle-layer>
    </particle-emitter>
  </particle-emitter>
</particle-system>`;

export const ray = `<particle-system>
  <particle-emitter ${ACROSS}
    rate="420" duration="1.5s" loop speed="= max(width, height) * random(1.6, 2.4)"
    angle="-0.7..0.7" size="2..4.5%" color="#12c4f5 | #2b96f0" opacity="0.7">
    <particle-layer scale="5" opacity="0.16"></particle-layer>
    <particle-layer shape="spark" streak="0.03"></particle-layer>
    <particle-layer shape="spark" streak="0.03" blend="add" scale="0.4" opacity="0.6"></particle-layer>
    <particle-emitter on="death" burst="1" lifetime="0.2..0.5s" speed="15..80%"
      inherit-velocity="-0.08" size="1.8% -> 0" color="#12c4f5 -> #f531c6 @40% -> #7d35f5">
      ${glow(SPARK, '      ')}
    </particle-emitter>
  </particle-emitter>
</particle-system>`;

export const sonar = `<particle-system>
  <particle-emitter burst="360" interval="0.6s" duration="1.8s" loop lifetime="2s"
    speed="38% -> 10%" angle="= mod(id, 360)" size="2.6% -> 1%"
    color="#5ccdfa -> #2b96f0 @40% -> #3560dc"
    opacity="0.1 -> 0.8 @35% -> 0">
    ${glow()}
  </particle-emitter>
</particle-system>`;
