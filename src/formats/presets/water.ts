export const water = `<particle-system prewarm="1s">
  <particle-emitter shape="rectangle" x="27%" y="56%" width="52%" height="84%" density="34"
    lifetime="infinite" speed="0" size="11"></particle-emitter>
  <force-field type="gravity"></force-field>
  <particle-fluid></particle-fluid>
  <particle-boundary></particle-boundary>
  <particle-pointer mode="repel" radius="90" strength="7000"></particle-pointer>
  <particle-layer shape="liquid" color="#1673e6 -> #22b4f5 -> #8fe3ff" color-by="speed"
    top-speed="700"></particle-layer>
</particle-system>`;
