/** Dots that go back to where they were born. */
const FIELD = `<particle-emitter shape="rectangle" density="60" lifetime="infinite" speed="0"
    size="4" color="#19c8ff..#7c5cff"></particle-emitter>
  <force-field type="spring" strength="12"></force-field>`;

const STREAM = `<particle-emitter x="0" y="0..100%" rate="250" lifetime="8s" speed="120..200" angle="0"
    size="5" color="#ff7a29..#ff3d6e"></particle-emitter>`;

const BALLS = `<particle-emitter burst="12" lifetime="infinite" speed="100..300" size="24..44"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff"></particle-emitter>
  <force-field type="gravity"></force-field>
  <particle-boundary restitution="0.6" friction="0.02"></particle-boundary>`;

const BRUSH = `<particle-emitter rate="0" lifetime="0.5..1.2s" speed="10..70" size="9 -> 0"
    color="#ffb400 -> #ff3d6e"></particle-emitter>`;

const demo = (title, module, particles, attributes) => ({
  title,
  tag: 'particle-pointer',
  module,
  markup: `<particle-system${particles === STREAM ? ' prewarm="4s"' : ''}>
  ${particles}
  <particle-pointer mode="${module}" ${attributes}></particle-pointer>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
});

export default [
  demo('Repel', 'repel', FIELD, 'radius="120"'),
  demo('Attract while pressed', 'attract', FIELD, 'on="press" radius="200"'),
  demo('Swirl', 'swirl', FIELD, 'radius="140"'),
  demo('Bubble', 'bubble', FIELD, 'scale="5" color="#ffb400"'),
  demo('Slow', 'slow', STREAM, 'radius="80" falloff="none" amount="0.8"'),
  demo('Remove', 'remove', STREAM, 'radius="50"'),
  demo('Grab and throw', 'grab', BALLS, 'radius="20"'),
  demo('Emit', 'emit', BRUSH, 'rate="300" burst="60"'),
];
