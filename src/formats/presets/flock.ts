export const flock = `<particle-system prewarm="5s">
  <particle-emitter shape="rectangle" width="70%" height="70%"
    burst="= sqrt(width * height) * 3" lifetime="infinite" speed="130" size="2.5..3.5"
    color="#4f7bd9..#9a6fe0"></particle-emitter>
  <particle-flock speed="= 30 + min(width, height) / 3" cohesion="350"></particle-flock>
  <particle-boundary push="700" margin="35%"></particle-boundary>
  <force-field type="noise" strength="130"></force-field>
  <particle-pointer mode="repel" radius="90" strength="2500"></particle-pointer>
  <particle-layer shape="spark" streak="0.04"></particle-layer>
</particle-system>`;
