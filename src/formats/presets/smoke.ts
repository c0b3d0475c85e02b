export const smoke = `<particle-system prewarm="5s">
  <particle-emitter y="94%" shape="circle" radius="1.5%" rate="420" lifetime="3..5s"
    speed="12..24%" angle="-108..-72" size="2.5% -> 4..8% @40% -> 9..17%"
    color="#7d8594..#aeb5c2"
    opacity="0 -> 0.16 @5% -> 0.08 @45% -> 0"></particle-emitter>
  <force-field type="expression" ax="= random(-0.1, 0.18) * life * min(width, height)"
    ay="= -0.5 * height"></force-field>
  <force-field type="noise" strength="5% -> 42% @45% -> 50%" scale="20%"
    speed="0.45"></force-field>
  <force-field type="drag" strength="2.5"></force-field>
</particle-system>`;
