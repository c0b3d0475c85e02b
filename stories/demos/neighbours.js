const BRIGHT = '#ff3d6e | #ffb400 | #12c48b | #1e9bff | #7c5cff';
const DISCS = '<particle-layer shape="disc"></particle-layer>';

const demo = (title, tag, module, children, attributes = '') => ({
  title,
  tag,
  module,
  markup: `<particle-system${attributes && ` ${attributes}`}>\n  ${children}\n</particle-system>`,
});

export default [
  demo(
    'Marbles to throw',
    'particle-collisions',
    'bounce',
    `<particle-emitter shape="rectangle" burst="45" lifetime="infinite" speed="0..200" size="16..44"
    mass="= size * size / 400" color="${BRIGHT}"></particle-emitter>
  <force-field type="gravity" strength="700"></force-field>
  <particle-collisions restitution="0.6" friction="0.05"></particle-collisions>
  <particle-boundary restitution="0.6"></particle-boundary>
  <particle-pointer mode="grab" radius="20"></particle-pointer>
  ${DISCS}`,
    'iterations="8"',
  ),
  demo(
    'Brownian motion',
    'particle-collisions',
    'bounce',
    `<particle-emitter shape="rectangle" density="40" lifetime="infinite" speed="160" size="5"
    color="#19c8ff..#7c5cff"></particle-emitter>
  <particle-emitter x="20..80%" y="20..80%" burst="3" lifetime="infinite" speed="0" size="36" mass="25"
    color="#ffb400"></particle-emitter>
  <particle-collisions restitution="1"></particle-collisions>
  <particle-boundary restitution="1"></particle-boundary>
  <particle-pointer mode="grab" radius="20"></particle-pointer>
  ${DISCS}`,
  ),
  demo(
    'Raindrops that merge',
    'particle-collisions',
    'absorb',
    `<particle-emitter shape="rectangle" rate="220" lifetime="14s" speed="0" size="2..5"
    color="#19c8ff..#4f7bd9" opacity="0.85"></particle-emitter>
  <force-field type="gravity" strength="= max(0, size - 7) * 50"></force-field>
  <force-field type="drag" strength="4"></force-field>
  <particle-collisions mode="absorb"></particle-collisions>
  <particle-boundary mode="kill"></particle-boundary>
  <particle-pointer mode="attract" radius="70" strength="600"></particle-pointer>
  ${DISCS}`,
    'prewarm="6s"',
  ),
  demo(
    'Mowers',
    'particle-collisions',
    'destroy',
    `<particle-emitter shape="rectangle" rate="600" lifetime="8s" speed="0" size="4"
    color="#12c48b..#9bd12c" opacity="0 -> 1 @5% -> 1 @90% -> 0"></particle-emitter>
  <particle-emitter burst="1" lifetime="infinite" speed="220" size="44" color="#ff3d6e"></particle-emitter>
  <particle-collisions mode="destroy"></particle-collisions>
  <particle-boundary restitution="1"></particle-boundary>
  <particle-pointer mode="grab" radius="30"></particle-pointer>
  ${DISCS}`,
    'prewarm="5s"',
  ),
  demo(
    'Murmuration',
    'particle-flock',
    'flock',
    `<particle-emitter shape="rectangle" burst="1500" lifetime="infinite" speed="130" size="2..3"
    color="#1d1830"></particle-emitter>
  <particle-flock></particle-flock>
  <force-field type="noise" strength="130"></force-field>
  <particle-boundary push="700" margin="35%"></particle-boundary>
  <particle-pointer mode="repel" radius="90" strength="2500"></particle-pointer>
  <particle-layer shape="spark" streak="0.03"></particle-layer>`,
    'prewarm="5s" style="background: linear-gradient(#6d7fc4, #f0a98c 75%, #ffd9a0)"',
  ),
  demo(
    'Sharks and sardines',
    'particle-flock',
    'flock',
    `<particle-emitter shape="rectangle" burst="500" lifetime="infinite" speed="100" size="3"
    color="#19c8ff..#1e7bff"></particle-emitter>
  <particle-emitter shape="rectangle" burst="3" lifetime="infinite" speed="100" size="11" mass="10"
    color="#ff3d6e"></particle-emitter>
  <particle-flock reach="45" speed="100" chase="300" avoid="900"></particle-flock>
  <particle-boundary push="600" margin="50"></particle-boundary>
  <particle-pointer mode="attract" radius="150" strength="600"></particle-pointer>
  <particle-layer shape="spark" streak="0.09"></particle-layer>`,
    'prewarm="3s"',
  ),
  demo(
    'Oil and water',
    'force-field',
    'mutual',
    `<particle-emitter shape="rectangle" density="45" lifetime="infinite" speed="0" size="6"
    color="#ffb400"></particle-emitter>
  <particle-emitter shape="rectangle" density="45" lifetime="infinite" speed="0" size="6"
    color="#1e9bff"></particle-emitter>
  <force-field type="mutual" reach="36" matrix="0.5 -0.5; -0.5 0.5"></force-field>
  <force-field type="drag" strength="3"></force-field>
  <force-field type="noise" strength="60"></force-field>
  <particle-boundary push="500" margin="20"></particle-boundary>
  <particle-pointer mode="swirl" radius="110"></particle-pointer>
  ${DISCS}`,
    'prewarm="2s"',
  ),
];
