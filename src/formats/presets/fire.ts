export const fire = `<particle-system prewarm="1.5s">
  <particle-emitter y="80%" shape="circle" radius="12%" rate="800" lifetime="0.55..1.1s"
    speed="4..18%" aim="inwards" size="10% -> 13..17% @25% -> 3%"
    color="#ff9d1c -> #ff5a0a @35% -> #d11a0a"
    opacity="0 -> 0.32 @18% -> 0.2 @55% -> 0 @95%">
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.8" opacity="0.19"></particle-layer>
  </particle-emitter>
  <particle-emitter y="82%" shape="circle" radius="6%" rate="200" lifetime="0.4..0.8s"
    speed="2..8%" aim="inwards" size="9% -> 12% @25% -> 2%"
    color="#fff6d0 -> #ffc93c" opacity="0 -> 0.2 @25% -> 0">
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-emitter y="64%" shape="circle" radius="12%" rate="18" lifetime="0.6..0.9s"
    speed="15..40%" angle="-140..-40" size="1..1.8% -> 0.6%" color="#ffb52e -> #f0440c"
    opacity="0 @30% -> 1 @60% -> 0">
    <particle-layer shape="spark"></particle-layer>
  </particle-emitter>
  <force-field type="expression" ay="= -1.75 * min(width, height)"></force-field>
  <force-field type="noise" strength="20% -> 230% @50% -> 170%" scale="20%"
    speed="2"></force-field>
  <force-field type="drag" strength="1.8"></force-field>
</particle-system>`;
