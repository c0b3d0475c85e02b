export const fire = `<particle-system prewarm="1.5s">
  <particle-emitter y="80%" shape="circle" radius="14%" rate="900" lifetime="0.5..1.2s"
    speed="6..22%" aim="inwards" size="10% -> 10..14% @20% -> 1%" scale-y="1.2 -> 2 @45% -> 4"
    color="#ff9d1c -> #ff5a0a @35% -> #e0200c"
    opacity="0 -> 0.3 @15% -> 0.26 @60% -> 0">
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.7" opacity="0.22"></particle-layer>
  </particle-emitter>
  <particle-emitter y="82%" shape="circle" radius="7%" rate="200" lifetime="0.4..0.95s"
    speed="2..8%" aim="inwards" size="8% -> 7% @30% -> 1%" scale-y="1 -> 4"
    color="#fff6d0 @20% -> #ffd23c @55% -> #ffb01c" opacity="0 -> 0.26 @20% -> 0.18 @60% -> 0">
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-emitter y="68%" shape="circle" radius="14%" rate="36" lifetime="0.6..1s"
    speed="15..50%" angle="-160..-20" size="1.2..2% -> 0.6%" color="#ffb52e -> #f0440c"
    opacity="0 @15% -> 1 @45% -> 0">
    <particle-layer shape="spark"></particle-layer>
  </particle-emitter>
  <force-field type="expression" ay="= -1.9 * min(width, height)"></force-field>
  <force-field type="noise" strength="20% -> 200% @50% -> 150%" scale="17%"
    change="2"></force-field>
  <force-field type="drag" strength="1.8"></force-field>
</particle-system>`;
