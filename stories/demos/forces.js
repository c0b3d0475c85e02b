export default [
  {
    title: 'Directional',
    tag: 'force-field',
    module: 'directional',
    markup: `<particle-system prewarm="3s">
  <particle-emitter x="10%" y="80%" rate="400" lifetime="2.5s" speed="60..85%"
    angle="-85..-65" size="6 -> 1" color="#19c8ff -> #9b5cff"></particle-emitter>
  <force-field type="directional" angle="45" strength="85%"></force-field>
</particle-system>`,
  },
  {
    title: 'Gravity',
    tag: 'force-field',
    module: 'gravity',
    markup: `<particle-system prewarm="3s">
  <particle-emitter x="15%" y="90%" rate="300" lifetime="1.5s" speed="560..680"
    angle="-74..-66" size="3..7" color="#ffb400 -> #ff3d6e"></particle-emitter>
  <force-field type="gravity"></force-field>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Inertia',
    tag: 'force-field',
    module: 'inertia',
    markup: `<particle-system prewarm="2s">
  <particle-emitter rate="260" lifetime="1.8s" speed="10..30" size="1 -> 5" opacity="0 -> 1 @30% -> 1"
    color="#19c8ff..#9b5cff"></particle-emitter>
  <force-field type="inertia" strength="2.6"></force-field>
  <particle-layer shape="spark" streak="0.08"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Wind',
    tag: 'force-field',
    module: 'wind',
    markup: `<particle-system prewarm="5s">
  <particle-emitter shape="line" x="-20" orientation="90" length="300" rate="9"
    lifetime="7s" speed="20..60" angle="-20..20" size="18..34"
    texture="assets/leaf.svg" color="#e8590c..#f5b800" rotation="0..360"
    spin="-160..160"></particle-emitter>
  <force-field type="wind" strength="30..70"></force-field>
</particle-system>`,
  },
  {
    title: 'Point',
    tag: 'force-field',
    module: 'point',
    markup: `<particle-system prewarm="3s">
  <particle-emitter y="22%" rate="160" lifetime="6s" speed="150..200"
    angle="-6..6" size="3" color="#19c8ff -> #c04dff"
    opacity="0 -> 1 @20% -> 0"></particle-emitter>
  <force-field type="point" strength="320"></force-field>
  <particle-trails decay="5"></particle-trails>
  <particle-layer></particle-layer>
</particle-system>`,
  },
  {
    title: 'Vortex',
    tag: 'force-field',
    module: 'vortex',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="ring" radius="45%" rate="500" lifetime="3s"
    speed="0" size="4 -> 2" color="#7c5cff -> #ff3d6e -> #ffb400"
    opacity="0 -> 1 @20% -> 0"></particle-emitter>
  <force-field type="vortex" strength="220" pull="420"></force-field>
  <force-field type="drag" strength="2.5"></force-field>
  <particle-layer shape="spark" streak="0.15"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Drag',
    tag: 'force-field',
    module: 'drag',
    markup: `<particle-system prewarm="3s">
  <particle-emitter x="5%" rate="400" lifetime="3s" speed="300" angle="-18..18"
    size="4" color="#1e9bff -> #12c48b" opacity="1 -> 1 @70% -> 0"></particle-emitter>
  <force-field type="drag" strength="9" radius="30%" falloff="smooth"></force-field>
  <particle-layer shape="spark" streak="0.06"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Noise',
    tag: 'force-field',
    module: 'noise',
    markup: `<particle-system prewarm="3s">
  <particle-emitter shape="rectangle" rate="500" lifetime="3s" speed="0"
    size="2.5" color="#12c48b -> #1e9bff -> #9b5cff" opacity="0 -> 1 @20% -> 0"></particle-emitter>
  <force-field type="noise" strength="420" scale="160" change="0.15"></force-field>
  <force-field type="drag" strength="6"></force-field>
  <particle-trails decay="2"></particle-trails>
  <particle-layer></particle-layer>
</particle-system>`,
  },
  {
    title: 'Spring',
    tag: 'force-field',
    module: 'spring',
    markup: `<particle-system>
  <particle-emitter shape="ring" radius="36%" thickness="16%" burst="2500"
    lifetime="infinite" speed="0..500" size="3..5" color="#ff3d6e..#7c5cff"></particle-emitter>
  <force-field type="spring" strength="25" damping="0.4"></force-field>
  <force-field type="point" follow="pointer" strength="-5000" radius="90"></force-field>
</particle-system>`,
  },
  {
    title: 'Expression',
    tag: 'force-field',
    module: 'expression',
    markup: `<particle-system prewarm="6s">
  <particle-emitter x="0" rate="500" lifetime="7s"
    speed="= width / random(5, 7)" angle="0" size="3..5"
    color="#19c8ff -> #c04dff -> #ff3d6e"></particle-emitter>
  <force-field type="expression" ay="= 220 * cos(age * 2.5) * sin(time - age)"></force-field>
</particle-system>`,
  },
];
