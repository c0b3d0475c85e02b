export default [
  {
    title: 'Point',
    tag: 'particle-emitter',
    module: 'point',
    markup: `<particle-system prewarm="3s">
  <particle-emitter rate="240" lifetime="2.5s" speed="20%"
    angle="= id * 137.508" size="2 -> 9 @70% -> 0"
    color="#ffb400 -> #ff3d6e -> #7c5cff"></particle-emitter>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Line',
    tag: 'particle-emitter',
    module: 'line',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="line" y="75%" length="70%" rate="500"
    lifetime="1..2.5s" speed="5..25%" angle="-90" size="5 -> 1"
    color="#12c48b -> #1e9bff"></particle-emitter>
  <particle-layer shape="spark" streak="0.3"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Rectangle',
    tag: 'particle-emitter',
    module: 'rectangle',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="rectangle" width="70%" height="55%" rate="220"
    speed="0" size="0 -> 6..16 -> 0 ease-in-out" color="#1e9bff..#c04dff"
    opacity="0.8"></particle-emitter>
  <particle-layer shape="square"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Circle',
    tag: 'particle-emitter',
    module: 'circle',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="circle" radius="36%" rate="400" speed="0..6"
    size="0 -> 4..14 -> 0" color="#ff3d6e..#ffb400"></particle-emitter>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Ring',
    tag: 'particle-emitter',
    module: 'ring',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="ring" radius="34%" thickness="2%" rate="2000"
    lifetime="0.5..1.5s" speed="0..22" size="5 -> 0" color="#19c8ff -> #7c5cff"></particle-emitter>
</particle-system>`,
  },
  {
    title: 'Burst',
    tag: 'particle-emitter',
    markup: `<particle-system>
  <particle-emitter burst="400" lifetime="1..2s" speed="20..110%" size="4 -> 1"
    color="#ffb400 -> #ff3d6e | #9b5cff" opacity="1 -> 1 @70% -> 0"></particle-emitter>
  <force-field type="drag" strength="2.6"></force-field>
  <force-field type="gravity" strength="60"></force-field>
  <particle-trails decay="5"></particle-trails>
  <particle-layer></particle-layer>
</particle-system>`,
  },
  {
    title: 'Follow the pointer',
    tag: 'particle-emitter',
    markup: `<particle-system style="display: grid; place-items: center">
  <p>Move the pointer here</p>
  <particle-emitter follow="pointer" rate="400" lifetime="0.5..1.2s"
    speed="5..50" size="12 -> 0" color="#ffb400 -> #ff3d6e -> #7c5cff"></particle-emitter>
</particle-system>`,
  },
];
