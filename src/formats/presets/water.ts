export const water = `<particle-system prewarm="1s">
  <particle-emitter shape="rectangle" x="27%" y="56%" width="52%" height="84%" density="34"
    lifetime="infinite" speed="0" size="11"></particle-emitter>
  <force-field type="gravity"></force-field>
  <force-field type="expression" ax="= clamp(width / 2, 100, 340) * sin(time * 2.6 - x / 90)"></force-field>
  <particle-fluid></particle-fluid>
  <particle-boundary></particle-boundary>
  <particle-pointer mode="repel" radius="90" strength="7000"></particle-pointer>
  <particle-layer shape="liquid" color="#1673e6 -> #22b4f5 -> #8fe3ff" color-by="speed"
    top-speed="= 24 * sqrt(height)"></particle-layer>
</particle-system>`;
