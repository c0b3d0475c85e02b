export const stars = `<particle-system prewarm="8s">
  <particle-emitter shape="rectangle" rate="= sqrt(width * height) / 7" lifetime="4..8s"
    speed="1..2" angle="180" size="2..4.5" color="#7690f5 | #a088f5 | #5fb0ee"
    opacity="0 -> 0.5..1 @30% -> 0.5..1 @70% -> 0"></particle-emitter>
  <particle-emitter shape="rectangle" rate="= sqrt(width * height) / 70"
    lifetime="3..6s" speed="2..4" angle="180" size="6..10"
    color="#ffb62e | #6f9cff | #ab82ff"
    opacity="= sin(life * pi) * (0.8 + 0.2 * sin(age * 7 + id))">
    <particle-layer scale="4" opacity="0.2"></particle-layer>
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.5" opacity="0.7"></particle-layer>
  </particle-emitter>
  <particle-emitter x="30..100%" y="0..40%" rate="0.35" lifetime="0.9s" speed="90..130%"
    angle="150..160" size="3" color="#7fa4ff" opacity="0 -> 1 @30% -> 0">
    <particle-layer shape="spark" streak="0.25"></particle-layer>
  </particle-emitter>
</particle-system>`;
