export const stars = `<particle-system prewarm="8s">
  <particle-emitter shape="rectangle" rate="= width * sqrt(height) / 130" lifetime="4..8s"
    speed="1..2" angle="180" size="= (2.5 + 4 * pow(random(), 3)) * clamp(min(width, height) / 450, 1, 1.5)"
    color="#7690f5 | #a088f5 | #5fb0ee"
    opacity="0 -> 0.7..1 @20% -> 0.7..1 @80% -> 0"></particle-emitter>
  <particle-emitter shape="rectangle" rate="= width * sqrt(height) / 1800"
    lifetime="3..6s" speed="2..4" angle="180" color="#ffb62e | #6f9cff | #ab82ff"
    size="= random(10, 20) * clamp(min(width, height) / 350, 1, 1.8) * sin(life * pi) * (0.9 + 0.1 * sin(age * 7 + id))">
    <particle-layer scale="1.8" opacity="0.16"></particle-layer>
    <particle-layer shape="star" sides="4" thickness="0.22"></particle-layer>
    <particle-layer blend="add" scale="0.3" opacity="0.7"></particle-layer>
  </particle-emitter>
  <particle-emitter x="30..100%" y="0..40%" rate="0.35" lifetime="0.9s" speed="90..130%"
    angle="150..160" size="4" color="#7fa4ff" opacity="0 -> 1 @30% -> 0">
    <particle-layer shape="spark" streak="0.25"></particle-layer>
  </particle-emitter>
</particle-system>`;
