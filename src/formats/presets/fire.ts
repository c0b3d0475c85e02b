export const fire = `<particle-system prewarm="1.5s">
  <particle-emitter y="88%" shape="line" length="= min(width, height) * 0.4" rate="900" lifetime="0.5..1.2s"
    speed="8..26%" aim="inwards" size="8% -> 9..12% @20% -> 1%" scale-y="1 -> 2 @45% -> 4"
    color="#ff9d1c -> #ff5a0a @35% -> #e0200c"
    opacity="0 -> 0.3 @15% -> 0.26 @60% -> 0">
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.7" opacity="0.24"></particle-layer>
  </particle-emitter>
  <particle-emitter y="84%" shape="circle" radius="7%" rate="200" lifetime="0.4..0.85s"
    speed="2..8%" aim="inwards" size="7% -> 9% @25% -> 1%" scale-y="1 -> 3"
    color="#fff6d0 -> #ffc93c" opacity="0 -> 0.24 @25% -> 0">
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-emitter y="68%" shape="circle" radius="14%" rate="36" lifetime="0.6..1s"
    speed="15..50%" angle="-160..-20" size="1.2..2% -> 0.6%" color="#ffb52e -> #f0440c"
    opacity="0 @15% -> 1 @45% -> 0">
    <particle-layer shape="spark"></particle-layer>
  </particle-emitter>
  <force-field type="expression" ay="= -1.9 * min(width, height)"></force-field>
  <force-field type="noise" strength="20% -> 170% @50% -> 130%" scale="17%"
    speed="2"></force-field>
  <force-field type="drag" strength="1.8"></force-field>
</particle-system>`;
