export const bubbles = `<particle-system prewarm="7s">
  <particle-emitter y="106%" shape="line" rate="= 5.5 * width / height" lifetime="4..7s"
    speed="= height * random(0.12, 0.2)" angle="-94..-86"
    size="= min(width, height) * (0.04 + 0.17 * pow(random(), 3))"
    color="#35b5f5 -> #9b7bff | #2fd0c8 @50% -> #f57ac8 | #35b5f5">
    <force-field type="expression" ax="= min(width, height) * 0.06 * cos(age * 2 + id)"></force-field>
    <particle-layer shape="disc" opacity="0.14"></particle-layer>
    <particle-layer shape="ring" thickness="0.08"></particle-layer>
    <particle-layer scale="0.28" anchor-x="1.2" anchor-y="1.25" color="white"></particle-layer>
    <particle-emitter on="death" burst="12" shape="ring" radius="2%" aim="outwards" lifetime="0.3s"
      speed="15..25%" size="1% -> 0" inherit-color></particle-emitter>
  </particle-emitter>
</particle-system>`;
