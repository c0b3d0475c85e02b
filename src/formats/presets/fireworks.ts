/** Under a drag of k, a spark came (e^(k·t) − 1) / k times its speed in the last t seconds: that is its streak. */
export const fireworks = `<particle-system prewarm="2.5s">
  <particle-emitter x="24..76%" y="100%" burst="1" interval="0.25..0.55s" lifetime="1s"
    speed="= height * random(1.02, 1.24)" angle="= -90 + random(-6, 6) * min(1, width / height)" size="1.6%"
    color="#ff3d6e | #ffa800 | #12c48b | #1e9bff | #b04cff">
    <force-field type="gravity" strength="= height"></force-field>
    <particle-emitter on="life" rate="110" lifetime="0.2..0.5s" speed="0..4%" size="1.3% -> 0"
      color="#ffa52e"></particle-emitter>
    <particle-emitter on="death" burst="110" lifetime="1.2..1.8s" inherit-color
      speed="= min(width, height) * 0.72 * sqrt(1 - pow(random(), 2))" size="1.7% -> 1.1%"
      opacity="1 -> 1 @55% -> 0">
      <force-field type="drag" strength="2.4"></force-field>
      <force-field type="gravity" strength="16%"></force-field>
      <particle-layer scale="8" opacity="0.04"></particle-layer>
      <particle-layer shape="spark" scale="0.75" streak="= (exp(2.4 * min(age, 0.55)) - 1) / 2.4"></particle-layer>
      <particle-layer></particle-layer>
      <particle-layer blend="add" scale="0.8" opacity="0.45"></particle-layer>
    </particle-emitter>
  </particle-emitter>
</particle-system>`;
