export const fireflies = `<particle-system prewarm="6s">
  <particle-emitter shape="rectangle" rate="= sqrt(width * height) / 28" lifetime="4..8s" speed="2..6%"
    size="5..10" color="#a5c814 | #e8b410 | #7cc022"
    opacity="= min(1, 3 * sin(life * pi)) * (0.15 + 0.85 * smoothstep(-0.5, 0.5, sin(age * random(1.5, 3) + id)))">
    <force-field type="noise" strength="16%" scale="25%" speed="0.5"></force-field>
    <force-field type="drag" strength="1"></force-field>
    <particle-layer scale="6" opacity="0.22"></particle-layer>
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.6" opacity="0.5"></particle-layer>
  </particle-emitter>
</particle-system>`;
