export const sparks = `<particle-system prewarm="1s">
  <particle-emitter y="42%" rate="= 380 + 200 * noise(time * 6)" lifetime="0.35..1s"
    speed="30..190%" size="1..1.7% -> 0.5%" color="#ffc23d -> #ff8c14 @35% -> #e8380d"
    opacity="1 -> 1 @60% -> 0">
    <force-field type="gravity" strength="90%"></force-field>
    <force-field type="drag" strength="2.6"></force-field>
    <particle-layer shape="spark" streak="0.08"></particle-layer>
    <particle-layer shape="spark" streak="0.05" blend="add" scale="0.6"
      opacity="0.5"></particle-layer>
  </particle-emitter>
  <particle-emitter y="42%" rate="40" lifetime="0.2s" speed="0" size="10..30%"
    color="#ffa52e" opacity="0 -> 0.22 -> 0">
    <particle-layer blend="add"></particle-layer>
  </particle-emitter>
</particle-system>`;
