const RAIN = `<particle-emitter x="0..100%" y="-5" rate="160" lifetime="4s" speed="60" angle="90"
    size="4..7" color="#19c8ff..#7c5cff"></particle-emitter>
  <force-field type="gravity" strength="500"></force-field>
  <particle-layer shape="disc"></particle-layer>`;

const obstacle = (title, module, attributes) => ({
  title,
  tag: 'particle-obstacle',
  module,
  markup: `<particle-system prewarm="3s">
  ${RAIN}
  <particle-obstacle shape="${module}" ${attributes}></particle-obstacle>
</particle-system>`,
});

export default [
  {
    title: 'Snow on a heading',
    tag: 'particle-obstacle',
    module: 'element',
    markup: `<particle-system style="display: flow-root; background: #14213d" prewarm="12s" over>
  <h2 class="snowy" style="width: fit-content; margin: 130px auto 0; color: #ffb400; font: 800 48px/0.74 system-ui">WINTER</h2>
  <particle-emitter x="0..100%" y="-10" rate="70" lifetime="20s" speed="40" angle="90"
    size="3..8" color="white" opacity="1 -> 1 @90% -> 0"></particle-emitter>
  <particle-collisions restitution="0" friction="1"></particle-collisions>
  <force-field type="gravity" strength="60"></force-field>
  <force-field type="drag" strength="1"></force-field>
  <force-field type="noise" strength="12"></force-field>
  <particle-obstacle for=".snowy" mode="settle"></particle-obstacle>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Rain on a card',
    tag: 'particle-obstacle',
    module: 'element',
    markup: `<particle-system style="display: flow-root" prewarm="3s">
  <p class="rained-on" style="width: 120px; margin: 110px auto 0; padding: 30px; border: 2px solid; border-radius: 50px 12px">Real elements are obstacles.</p>
  ${RAIN}
  <particle-obstacle for=".rained-on" restitution="0.4"></particle-obstacle>
</particle-system>`,
  },
  {
    title: 'Confetti from a button',
    tag: 'particle-emitter',
    markup: `<particle-system style="display: flow-root" over>
  <button class="celebrate" style="display: block; margin: 160px auto 0; padding: 10px 24px">Celebrate</button>
  <particle-emitter trigger="click" for=".celebrate" burst="120" lifetime="2..3s"
    speed="200..600" angle="-130..-50" size="6..10" rotation="0..360" spin="-500..500"
    color="#ff3d6e | #ffb400 | #12c48b | #1e9bff"></particle-emitter>
  <force-field type="gravity" strength="500"></force-field>
  <force-field type="drag" strength="2.5"></force-field>
  <particle-layer shape="square"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Burning border',
    tag: 'particle-emitter',
    module: 'element',
    markup: `<particle-system style="display: flow-root" prewarm="1s">
  <p class="burning" style="width: 140px; margin: 100px auto 0; padding: 30px; border-radius: 24px; text-align: center">Hot offer</p>
  <particle-emitter shape="element" for=".burning" edge rate="2000" lifetime="0.3..0.7s"
    speed="0..12" size="9 -> 0" color="#ffb400 -> #ff3d2e"></particle-emitter>
  <force-field type="directional" angle="-90" strength="90"></force-field>
</particle-system>`,
  },
  {
    title: 'Density and media',
    tag: 'particle-emitter',
    markup: `<particle-system>
  <particle-emitter shape="rectangle" density="12" lifetime="infinite" speed="5..20"
    size="5" color="#1e9bff"></particle-emitter>
  <particle-emitter media="(min-width: 700px)" shape="rectangle" density="2" lifetime="infinite"
    speed="5..20" size="16" color="#ffb400"></particle-emitter>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  obstacle('Circle', 'circle', 'radius="60" restitution="0.5"'),
  obstacle('Rectangle', 'rectangle', 'width="50%" height="20" corner="10" orientation="15" mode="slide"'),
  obstacle('Lines', 'line', 'points="5%,30% 47%,65%; 95%,30% 53%,65%" restitution="0.2"'),
  obstacle('Polygon', 'polygon', 'points="50%,30% 80%,70% 20%,70%" mode="kill"'),
  {
    title: 'Kept in a path',
    tag: 'particle-obstacle',
    module: 'path',
    markup: `<particle-system prewarm="2s">
  <particle-emitter burst="1200" lifetime="infinite" speed="20..120" size="4" color="#ff3d6e"></particle-emitter>
  <particle-obstacle shape="path" keep="in" x="50%" y="50%" restitution="1"
    d="M0 90 C-190 -30 -60 -140 0 -50 C60 -140 190 -30 0 90 Z"></particle-obstacle>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
];
