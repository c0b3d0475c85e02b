export default [
  {
    title: 'Turbulent smoke',
    tag: 'force-field',
    module: 'turbulence',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter y="95%" shape="line" length="24" rate="2500" lifetime="2..3s" speed="80"
    angle="-90" size="3" color="#ffd27a -> #ff5470 -> #5a3dff00"></particle-emitter>
  <force-field type="directional" angle="-90" strength="260"></force-field>
  <force-field type="turbulence" strength="260"></force-field>
  <force-field type="drag" strength="2.5"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Perlin strands',
    tag: 'force-field',
    module: 'perlin',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="700" lifetime="3s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#37e2c4 | #3d8bff | #e8f6ff"></particle-emitter>
  <force-field type="perlin" sweep="100"></force-field>
  <particle-trails decay="2"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Fireflies',
    tag: 'force-field',
    module: 'drift',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="40" lifetime="4s" speed="20" size="5..12"
    opacity="0 -> 1 @30% -> 0" color="#e4ff6b | #ffd45e"></particle-emitter>
  <force-field type="drift" strength="400"></force-field>
  <particle-behavior type="speed-limit" min-speed="15" max-speed="50"></particle-behavior>
  <particle-trails decay="4"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Scattered beads',
    tag: 'force-field',
    module: 'friction',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter burst="250" interval="2s" lifetime="3s" speed="60..380" size="4..10"
    opacity="1 -> 1 @80% -> 0" color="#ff6b8b | #ffd166 | #4cc9f0"></particle-emitter>
  <force-field type="friction" strength="420"></force-field>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Black hole',
    tag: 'force-field',
    module: 'gravity-well',
    markup: `<particle-system background="#080a16" prewarm="3s" perspective="700" pitch="55">
  <particle-emitter shape="ring" radius="130" aim="tangent" rate="500" lifetime="5s"
    speed="110..160" size="2..3" color="#4a6bff00 -> #ff8a3d @30% -> #fff1c9"></particle-emitter>
  <force-field type="gravity-well" capture="26"></force-field>
  <force-field type="drag" strength="0.2"></force-field>
  <particle-trails decay="6"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Field lines',
    tag: 'force-field',
    module: 'magnet',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="600" lifetime="2s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#ff6b6b -> #5ab0ff"></particle-emitter>
  <force-field type="magnet" capture="6"></force-field>
  <particle-trails decay="3"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Homing missiles',
    tag: 'particle-behavior',
    module: 'homing',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="12%" y="80%" rate="18" lifetime="4s" speed="240" angle="-130..20" size="6"
    color="#fff0b3 -> #ff5a36"></particle-emitter>
  <particle-behavior type="homing" target="pointer" target-x="82%" target-y="30%"
    turn-rate="110..200" capture="12"></particle-behavior>
  <particle-trails decay="3"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Collecting coins',
    tag: 'force-field',
    module: 'move-to',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="30%" y="70%" rate="40" lifetime="5s" speed="200..420" size="10"
    color="#ffd23f | #ffb000"></particle-emitter>
  <force-field type="move-to" target-x="88%" target-y="14%" speed="0 -> 500 @20% -> 500"
    response="4" capture="10"></force-field>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Whirlpool',
    tag: 'particle-behavior',
    module: 'orbit',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter shape="star" radius="150" edge rate="900" lifetime="3s" speed="0" size="3 -> 1"
    opacity="0 -> 1 @30% -> 0" color="#2f7bff -> #8ffff0"></particle-emitter>
  <particle-behavior type="orbit" angular-speed="30 -> 300" shrink="35"></particle-behavior>
  <particle-trails decay="5"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Ripples',
    tag: 'particle-behavior',
    module: 'ripple',
    markup: `<particle-system background="#080a16" prewarm="1s">
  <particle-emitter shape="grid" columns="48" rows="32" width="100%" height="100%" burst="1536"
    lifetime="infinite" speed="0" size="4" color="#59c8ff"></particle-emitter>
  <particle-behavior type="ripple" amplitude="7" swell="0.8"></particle-behavior>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Bubbles',
    tag: 'force-field',
    module: 'float-up',
    markup: `<particle-system background="#080a16" prewarm="6s">
  <particle-emitter x="0..100%" y="105%" rate="30" lifetime="7s" speed="0" size="3..8 | 6..24"
    opacity="0.6" color="#8fe3ff | #c9f4ff"></particle-emitter>
  <force-field type="float-up"></force-field>
  <particle-behavior type="vibrate" direction="across" amplitude="3..6" frequency="0.5..1"></particle-behavior>
  <particle-layer shape="disc" blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Swarms that dodge',
    tag: 'force-field',
    module: 'grouping',
    markup: `<particle-system background="#080a16" prewarm="5s">
  <particle-emitter x="0" y="50%" rate="60" lifetime="7s" speed="40..160" angle="-100..100"
    size="5" color="#ffe08a -> #ff5c8a"></particle-emitter>
  <force-field type="grouping" group-size="12" strength="12" alignment="1"></force-field>
  <force-field type="near-miss" strength="200" spacing="6" reach="20"></force-field>
  <particle-trails decay="8"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Elastic weave',
    tag: 'force-field',
    module: 'elastic',
    markup: `<particle-system background="#080a16" prewarm="8s">
  <particle-emitter x="25%" y="20%" rate="500" lifetime="8s" speed="0..6" size="3"
    color="#ff7ad9 -> #6bd6ff -> #6bd6ff00"></particle-emitter>
  <force-field type="elastic" origin="center" strength="4" across="9" exponent="1.5" damping="0.02"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Aizawa attractor',
    tag: 'force-field',
    module: 'aizawa',
    markup: `<particle-system background="#080a16" prewarm="15s" perspective="800" pitch="-20">
  <particle-emitter shape="circle" radius="40" rate="250" lifetime="20s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#ff9d4d -> #ff4d9d -> #6b7bff"></particle-emitter>
  <force-field type="aizawa" scale="28%"></force-field>
  <particle-trails decay="6"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Limit cycle',
    tag: 'force-field',
    module: 'limit-cycle',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="400" lifetime="4s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#3d5bff -> #7dffd8"></particle-emitter>
  <force-field type="limit-cycle" distance="30%"></force-field>
  <particle-trails decay="4"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Torus',
    tag: 'force-field',
    module: 'toroidal',
    markup: `<particle-system background="#080a16" prewarm="6s" perspective="700" pitch="50">
  <particle-emitter shape="ring" radius="150" rate="400" lifetime="6s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#ffcf5c -> #ff4f8b"></particle-emitter>
  <force-field type="toroidal" distance="110"></force-field>
  <particle-trails decay="4"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Lissajous lattice',
    tag: 'force-field',
    module: 'lissajous',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" burst="3000" lifetime="infinite" speed="0" size="2.5"
    color="#6bffb8 | #5cd6ff"></particle-emitter>
  <force-field type="lissajous" spacing="33%"></force-field>
  <particle-trails decay="6"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Marbling',
    tag: 'force-field',
    module: 'jacobian-curl',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="700" lifetime="3s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#ffb86b | #ff6b9d | #fff3e0"></particle-emitter>
  <force-field type="jacobian-curl"></force-field>
  <particle-trails decay="2"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Melting frame',
    tag: 'force-field',
    module: 'curvature',
    markup: `<particle-system background="#080a16" prewarm="1.5s">
  <particle-emitter shape="rectangle" width="300" height="220" edge burst="1200" interval="3s" lifetime="3s"
    speed="0" size="4" color="#ffe27a -> #ff5ca8 -> #6b5cff00"></particle-emitter>
  <force-field type="curvature" speed="25" reach="40"></force-field>
  <particle-trails decay="1"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Phase borders',
    tag: 'force-field',
    module: 'phase-field',
    markup: `<particle-system background="#080a16" prewarm="3s">
  <particle-emitter x="0..100%" y="0..100%" rate="700" lifetime="4s" speed="0" size="2"
    opacity="0 -> 1 @30% -> 0" color="#6b4dff -> #6bf0ff"></particle-emitter>
  <force-field type="phase-field"></force-field>
  <particle-trails decay="4"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
];
