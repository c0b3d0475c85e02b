export default [
  {
    title: 'Shapes',
    tag: 'particle-layer',
    markup: `<particle-system prewarm="3s">
  <particle-emitter rate="40" lifetime="3s" speed="40..70" size="4 -> 26"
    spin="-90..90" texture="soft | disc | square | spark"
    color="#1e9bff..#ff3d6e" opacity="1 -> 1 @70% -> 0"></particle-emitter>
  <particle-layer streak="0.6"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Glow',
    tag: 'particle-layer',
    markup: `<particle-system prewarm="3s" background="#0b0b14">
  <particle-emitter shape="rectangle" rate="25" lifetime="4s" speed="5..20"
    size="4..7" color="#c8ff5c..#ffd84d" opacity="0 -> 1 -> 0"></particle-emitter>
  <particle-layer blend="add" scale="7" opacity="0.2"></particle-layer>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Multiply',
    tag: 'particle-layer',
    markup: `<particle-system prewarm="3s" background="white">
  <particle-emitter rate="9" lifetime="4s" speed="25..50"
    size="0 -> 70 @40% -> 0 ease-out" color="#5ce1ff | #ff7ad9 | #fff35c"></particle-emitter>
  <particle-layer shape="disc" blend="multiply"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Trails',
    tag: 'particle-trails',
    markup: `<particle-system>
  <particle-emitter shape="circle" radius="30%" burst="24" lifetime="infinite"
    speed="120..200" size="4" color="#ffb400 | #ff3d6e | #1e9bff"></particle-emitter>
  <force-field type="point" strength="300"></force-field>
  <particle-trails decay="1.5" diffuse="1"></particle-trails>
  <particle-layer></particle-layer>
</particle-system>`,
  },
];
