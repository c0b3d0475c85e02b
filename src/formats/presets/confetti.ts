export const confetti = `<particle-system>
  <particle-emitter y="80%" burst="260" lifetime="2.6..4s"
    speed="= height * random(0.7, 3.1)"
    angle="= -90 + random(-36, 36) * min(1.4, width / height)"
    size="= clamp(min(width, height) * 0.034, 4, 16) * random(0.7, 1.2)"
    scale-x="0.8 | 1 | 1 | 2 $cut" scale-y="0.8 | 1 | 0.7 | 0.35 $cut"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff | #9b5cff | #ff7a29"
    opacity="1 -> 1 @80% -> 0" texture="disc | square | square | square $cut"
    rotation="0..360" spin="-240..240"></particle-emitter>
  <particle-behavior type="flutter" shade="0.18" wobble="1..3%"></particle-behavior>
  <force-field type="gravity" strength="= height * random(0.6, 1.1)"></force-field>
  <force-field type="drag" strength="3.2"></force-field>
</particle-system>`;
