export const slime = `<particle-system prewarm="2s">
  <particle-emitter shape="rectangle" density="400" lifetime="infinite" speed="50..90"
    size="1.5" color="#f5a300..#ff5a36" opacity="0.5"></particle-emitter>
  <particle-sensors></particle-sensors>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-trails decay="8" opacity="0.6"></particle-trails>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;
