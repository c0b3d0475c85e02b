/** Each dot turns from the last by 233/610 of a turn, the golden angle, which spreads a ring evenly. */
export const pulse = `<particle-system prewarm="3s">
  <particle-emitter rate="500" lifetime="2.6s" angle="= mod(id, 610) * 360 * 233 / 610"
    size="0 -> 2.1% @45% -> 2.1% @72% -> 0">
    <particle-oscillator attribute="speed" min="17%" max="19%"></particle-oscillator>
    <particle-oscillator attribute="rate" min="0" max="600" wave="square" frequency="1.5"></particle-oscillator>
  </particle-emitter>
  <particle-layer shape="disc" color-by="heading"
    color="#ff3d6e -> #ffb400 -> #12c48b -> #1e9bff -> #9b5cff -> #ff3d6e"></particle-layer>
</particle-system>`;
