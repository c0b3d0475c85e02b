export const fountain = `<particle-system prewarm="2s">
  <particle-emitter y="90%" rate="650" lifetime="1.7..2.1s"
    speed="= height * random(1.5, 1.78)"
    angle="= -90 + (random(-5, 5) + random(-5, 5)) * min(1, width / height)"
    size="0.6..1.4%" color="#5fcdff -> #2aa5f5 | #58c4ff @50% -> #2f6fed"
    opacity="0.8 -> 0.9 @80% -> 0"></particle-emitter>
  <particle-emitter y="90%" rate="260" lifetime="1..1.3s"
    speed="= height * random(0.98, 1.08)"
    angle="= -90 + sign(random(-1, 1)) * random(16, 21) * min(1, width / height)"
    size="0.6..1.2%" color="#5fcdff -> #2aa5f5 -> #2f6fed"
    opacity="0.8 -> 0.8 @80% -> 0"></particle-emitter>
  <force-field type="gravity" strength="= height * 2"></force-field>
  <particle-boundary sides="bottom" height="82%" restitution="0.1..0.25"
    friction="0.1"></particle-boundary>
  <particle-layer scale="4" opacity="0.05"></particle-layer>
  <particle-layer shape="spark" streak="0.035"></particle-layer>
</particle-system>`;
