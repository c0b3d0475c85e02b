import { glow, SPARK } from './glow.ts';

export const fireworks = `<particle-system prewarm="2.2s">
  <particle-emitter x="20..80%" y="100%" burst="1" interval="0.3..0.7s" lifetime="1s"
    speed="= height * random(1, 1.3)" angle="= -90 + random(-7, 7) * min(1, width / height)" size="1.6%"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff | #b04cff">
    <force-field type="gravity" strength="= height"></force-field>
    <particle-emitter on="life" rate="110" lifetime="0.2..0.5s" speed="0..4%" size="1% -> 0"
      color="#ffa52e"></particle-emitter>
    <particle-emitter on="death" burst="130" lifetime="1.1..1.7s" inherit-color
      speed="= min(width, height) * 0.7 * sqrt(1 - pow(random(), 2))" size="2% -> 1%"
      opacity="1 -> 1 @60% -> 0">
      <force-field type="drag" strength="2.4"></force-field>
      <force-field type="gravity" strength="14%"></force-field>
      <particle-emitter on="life" rate="26" lifetime="0.4s" speed="0" size="1.3% -> 0.5%"
        inherit-color opacity="0.5 -> 0"></particle-emitter>
      ${glow(SPARK, '      ')}
    </particle-emitter>
  </particle-emitter>
</particle-system>`;
