export default [
  {
    title: 'Bloom',
    tag: 'particle-filter',
    module: 'bloom',
    markup: `<particle-system prewarm="3s" background="#07060f">
  <particle-emitter y="88%" rate="160" lifetime="1.4..2.2s" speed="200..300" angle="-108..-72"
    size="4..7 -> 2" color="#ffd27a -> #ff8a3d @25% -> #ff2e63" opacity="1"></particle-emitter>
  <force-field type="gravity" strength="210"></force-field>
  <particle-layer shape="spark" blend="add"></particle-layer>
  <particle-filter type="bloom" radius="4" intensity="1.6"></particle-filter>
  <particle-filter type="bloom" radius="22" intensity="2.5" threshold="0.1"></particle-filter>
</particle-system>`,
  },
  {
    title: 'Lava lamp',
    tag: 'particle-filter',
    module: 'threshold',
    markup: `<particle-system prewarm="9s" background="#1c0a2e">
  <particle-emitter x="20%..80%" y="105%" rate="7" lifetime="9s" speed="22..50" angle="-100..-80"
    size="34..70 -> 10" color="#ffc93c -> #ff2e7e @60%" opacity="1"></particle-emitter>
  <particle-layer shape="disc">
    <particle-filter type="blur" radius="9"></particle-filter>
    <particle-filter type="threshold"></particle-filter>
    <particle-filter type="glow" radius="14" intensity="0.9" color="#ff2e7e"></particle-filter>
  </particle-layer>
</particle-system>`,
  },
  {
    title: 'Paper',
    tag: 'particle-filter',
    module: 'drop-shadow',
    markup: `<particle-system prewarm="8s" background="#f6f0e6">
  <particle-emitter x="0..100%" y="-20" rate="12" lifetime="9s" speed="40..70" angle="75..105" spin="-80..80"
    size="12..24" texture="square | disc" color="#ff6b6b | #ffc93c | #2ec4b6 | white" opacity="1"></particle-emitter>
  <particle-filter type="drop-shadow" offset-x="4" offset-y="8" radius="4" color="#4a2c1050"></particle-filter>
</particle-system>`,
  },
  {
    title: 'Under water',
    tag: 'particle-filter',
    module: 'displacement',
    markup: `<particle-system prewarm="8s" background="#04263f">
  <particle-emitter x="0..100%" y="110%" rate="7" lifetime="9s" speed="40..70" angle="-90"
    size="16..56" color="#5ce1ff..#b8fff0" opacity="0.55"></particle-emitter>
  <particle-layer shape="disc" blend="screen"></particle-layer>
  <particle-filter type="displacement" amplitude="9" size="280" vx="30" vy="40"></particle-filter>
</particle-system>`,
  },
  {
    title: 'Old film',
    tag: 'particle-filter',
    module: 'color-matrix',
    markup: `<particle-system prewarm="6s" background="#17110b">
  <particle-emitter shape="rectangle" rate="7" lifetime="6s" speed="4..14"
    size="30..100" color="#5ce1ff | #ff7ad9 | #fff35c" opacity="0 -> 0.6 -> 0"></particle-emitter>
  <particle-layer shape="disc" blend="screen"></particle-layer>
  <particle-filter type="blur" radius="2"></particle-filter>
  <particle-filter type="color-matrix" matrix="sepia" saturation="1.6" brightness="0.85"></particle-filter>
  <particle-filter type="noise" intensity="0.35"></particle-filter>
</particle-system>`,
  },
];
