export const snow = `<particle-system prewarm="14s">
  <particle-emitter y="-10" shape="line" length="130%"
    rate="= sqrt(width * height) / 22" lifetime="14s"
    speed="= height * random(0.08, 0.11)" angle="84..96" size="2.5..4.5" color="#86a6d4"
    opacity="0.5..0.9"></particle-emitter>
  <particle-emitter y="-10" shape="line" length="130%"
    rate="= sqrt(width * height) / 40" lifetime="9s"
    speed="= height * random(0.13, 0.18)" angle="82..98" size="5..8"
    color="#93b5e4"></particle-emitter>
  <particle-emitter y="-10" shape="line" length="130%"
    rate="= sqrt(width * height) / 160" lifetime="6s"
    speed="= height * random(0.2, 0.26)" angle="80..100" size="10..15" color="#a3c2ec"
    opacity="0.85"></particle-emitter>
  <force-field type="expression"
    ax="= size * 2.5 * cos(age * random(1, 2) + id)"></force-field>
  <particle-layer></particle-layer>
  <particle-layer blend="add" scale="0.9" opacity="0.14"></particle-layer>
</particle-system>`;
