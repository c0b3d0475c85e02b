export default [
  {
    title: 'Bounce',
    tag: 'particle-boundary',
    module: 'bounce',
    markup: `<particle-system prewarm="3s">
  <particle-emitter x="15%" y="20%" rate="14" lifetime="7s" speed="120..260"
    angle="-30..10" size="10..22" opacity="1 -> 1 @90% -> 0"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff"></particle-emitter>
  <force-field type="gravity" strength="600"></force-field>
  <particle-boundary mode="bounce" restitution="0.85"></particle-boundary>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Wrap',
    tag: 'particle-boundary',
    module: 'wrap',
    markup: `<particle-system>
  <particle-emitter shape="rectangle" burst="160" lifetime="infinite"
    speed="40..160" angle="-25" size="3..6" color="#19c8ff..#7c5cff"></particle-emitter>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-layer shape="spark" streak="0.25"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Kill',
    tag: 'particle-boundary',
    module: 'kill',
    markup: `<particle-system prewarm="3s">
  <particle-emitter rate="900" lifetime="infinite" speed="60..120" size="4"
    color="#ff7a29..#ff3d6e"></particle-emitter>
  <particle-boundary mode="kill" width="60%" height="60%"></particle-boundary>
</particle-system>`,
  },
];
