export const fireflies = `<particle-system prewarm="6s">
  <particle-emitter shape="rectangle" rate="= width * sqrt(height) / 700" lifetime="4..8s" speed="2..6%"
    size="= random(6, 11) * clamp(min(width, height) / 450, 0.9, 1.5)" color="#9db800 | #eba400 | #6fb814"
    opacity="= min(1, 3 * sin(life * pi)) * (0.25 + 0.75 * smoothstep(-0.5, 0.5, sin(age * random(1.5, 3) + id)))">
    <force-field type="noise" strength="16%" scale="25%" change="0.5"></force-field>
    <force-field type="drag" strength="1"></force-field>
    <particle-layer scale="4" opacity="0.28"></particle-layer>
    <particle-layer shape="disc" scale="0.6"></particle-layer>
    <particle-layer blend="add" scale="0.9" opacity="0.3"></particle-layer>
  </particle-emitter>
</particle-system>`;
