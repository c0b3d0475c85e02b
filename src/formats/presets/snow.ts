/** `$near` is how near a flake is: the few near ones are large and fast. */
export const snow = `<particle-system prewarm="13s">
  <particle-emitter y="-12" shape="line" length="130%" rate="= width * sqrt(height) / 170" lifetime="13s"
    speed="= (height + 24) * (0.08 + 0.17 * pow($near, 3))" angle="82..96"
    size="= (3.5 + 9 * pow($near, 5)) * clamp(min(width, height) / 400, 0.9, 1.6)"
    color="#8aa5d1..#9fbbe3 $near" opacity="0.55..1 $near"></particle-emitter>
  <force-field type="expression" ax="= size * 2.5 * cos(age * random(1, 2) + id)"></force-field>
  <particle-layer></particle-layer>
  <particle-layer blend="add" scale="0.6" opacity="0.25"></particle-layer>
</particle-system>`;
