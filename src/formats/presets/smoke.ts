export const smoke = `<particle-system prewarm="5s">
  <particle-emitter y="94%" shape="circle" radius="2%" rate="420" lifetime="2.5..4.6s"
    speed="14..34%" angle="-130..-50" size="3% -> 5..13% @35% -> 12..28%"
    color="#6f7a90..#b4bdd0"
    opacity="0 -> 0.12 @5% -> 0.065 @40% -> 0"></particle-emitter>
  <force-field type="expression" ax="= random(-0.2, 0.36) * life * min(width, height)"
    ay="= -0.41 * height"></force-field>
  <force-field type="noise" strength="8% -> 50% @35% -> 46%" scale="22%"
    change="0.45"></force-field>
  <force-field type="drag" strength="2.5"></force-field>
</particle-system>`;
