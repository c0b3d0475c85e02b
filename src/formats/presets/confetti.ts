export const confetti = `<particle-system>
  <particle-emitter y="72%" burst="220" lifetime="2.6..4s"
    speed="= height * random(0.6, 2.6)"
    angle="= -90 + random(-42, 42) * min(1, width / height)"
    size="= clamp(min(width, height) * 0.026, 4, 13) * random(0.7, 1.2) * (0.8 + 0.2 * sin(age * 11 + id))"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff | #9b5cff | #ff7a29"
    opacity="1 -> 1 @80% -> 0" texture="square | square | disc" rotation="0..360"
    spin="-540..540"></particle-emitter>
  <force-field type="expression"
    ax="= size * 22 * sin(age * random(3, 7) + id) * min(age, 1)"
    ay="= height * random(0.6, 1.1)"></force-field>
  <force-field type="drag" strength="3.2"></force-field>
</particle-system>`;
