const LEAF =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='96' height='96' viewBox='0 0 32 32'%3E%3Cpath d='M16 1C27 9 26 21 16 26 6 21 5 9 16 1' fill='white'/%3E%3Cpath d='M16 6V31M16 22l5-5M16 22l-5-5M16 16l4-5M16 16l-4-5' stroke='darkgray'/%3E%3C/svg%3E";

export const leaves = `<particle-system prewarm="9s">
  <particle-emitter x="46%" y="-26" shape="line" length="115%" rate="= width * sqrt(height) / 930"
    lifetime="9s" speed="= (height + 52) * random(0.115, 0.15)" angle="= 90 - random(-2, 14) * min(1, width / height)"
    size="= random(16, 34) * clamp(min(width, height) / 450, 0.85, 1.5)"
    color="#f2b01e | #ec7f1a | #d9481c | #c23a28 | #9aa628"
    rotation="= random(360) + 40 * sin(age * 1.6 + id)" spin="-40..40"
    scale-x="= 0.25 + 0.75 * abs(cos(age * random(0.8, 2) + id))"
    texture="${LEAF}">
    <force-field type="expression" ax="= min(width, height) * random(-0.25, 0.25) * cos(age * random(1.4, 2.2))"></force-field>
  </particle-emitter>
</particle-system>`;
