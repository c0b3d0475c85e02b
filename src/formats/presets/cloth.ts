export const cloth = `<particle-system prewarm="1.5s">
  <particle-emitter y="8%" size="= clamp(min(width, height) / 90, 2, 6)" color="#6f7bff">
    <particle-joints type="cloth" width="70%" height="62%" columns="37" rows="22"
      pin-every="6" rest-scale="1.06" slack max-stretch="3"></particle-joints>
  </particle-emitter>
  <force-field type="gravity" strength="600"></force-field>
  <force-field type="expression"
    ax="= min(1, width / 900) * (130 * sin(time * 0.9) + 260 * sin(time * 2.1 - x / 70 + y / 50))"></force-field>
  <force-field type="drag" strength="0.6"></force-field>
  <particle-pointer mode="grab"></particle-pointer>
  <particle-links width="1.2" opacity="0.8"></particle-links>
  <particle-layer shape="disc" color="#1e9bff -> #b04cff -> #ff3d8e" color-by="speed"
    top-speed="30%"></particle-layer>
</particle-system>`;
