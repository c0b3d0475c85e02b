export const flock = `<particle-system prewarm="5s">
  <particle-emitter shape="rectangle" width="70%" height="70%"
    burst="= sqrt(width * height) * 2.4" lifetime="infinite" speed="130" size="= random(3, 4) * clamp(min(width, height) / 450, 1, 1.5)"></particle-emitter>
  <particle-flock speed="= 30 + min(width, height) / 3" cohesion="350"
    spacing="= clamp(min(width, height) / 45, 10, 16)"></particle-flock>
  <particle-boundary push="700" margin="28%"></particle-boundary>
  <force-field type="noise" strength="130"></force-field>
  <particle-pointer mode="repel" radius="90" strength="2500"></particle-pointer>
  <particle-layer shape="spark" streak="0.05" color-by="heading"
    color="#12b5e8 -> #7d6bff -> #ff4f9a -> #7d6bff -> #12b5e8"></particle-layer>
</particle-system>`;
