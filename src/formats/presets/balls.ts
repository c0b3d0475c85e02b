export const balls = `<particle-system iterations="8">
  <particle-emitter shape="rectangle" width="90%" height="90%"
    burst="= min(600, 60 * max(width / height, height / width))" lifetime="infinite"
    speed="0..200" size="4..11%" color="#ff3d6e | #ffb400 | #12c48b | #1e9bff | #7c5cff"></particle-emitter>
  <force-field type="gravity" strength="= height * 1.5"></force-field>
  <particle-collisions restitution="0.7"></particle-collisions>
  <particle-boundary restitution="0.8"></particle-boundary>
  <particle-pointer mode="repel" radius="30%" strength="= height * 12"></particle-pointer>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;
