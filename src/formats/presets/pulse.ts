export const pulse = `<particle-system prewarm="3s">
  <particle-emitter rate="700" lifetime="2.5s" angle="0..360" size="2 -> 7 @30% -> 0">
    <particle-oscillator attribute="speed" min="12%" max="20%"></particle-oscillator>
    <particle-oscillator attribute="rate" min="0" max="2400" wave="square" frequency="2"></particle-oscillator>
  </particle-emitter>
  <particle-layer shape="disc" color-by="heading"
    color="#ff3d6e -> #ffb400 -> #12c48b -> #1e9bff -> #9b5cff -> #ff3d6e"></particle-layer>
</particle-system>`;
