export const fire = `<particle-system prewarm="1s">
  <particle-emitter y="85%" shape="circle" radius="24" rate="400" lifetime="0.6..1.2s" speed="40..90" angle="-100..-80"
    size="30 -> 44 @20% -> 6" color="#ffd36b -> #ff6a00 @35% -> #b3001b" opacity="0 -> 0.35 @15% -> 0"></particle-emitter>
  <force-field type="directional" angle="-90" strength="220"></force-field>
  <force-field type="noise" strength="180" scale="70" speed="2"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>`;
