export default [
  {
    title: 'Tilted galaxy',
    tag: 'particle-system',
    markup: `<particle-system perspective="700" pitch="62" yaw="18" background="#05040f" prewarm="6">
  <particle-emitter x="= width / 2 + (10 + 260 * $r) * cos(floor($arm * 2) * 3.14 - 6 * $r + $spread + time / 5)"
    y="= height / 2 + (10 + 260 * $r) * sin(floor($arm * 2) * 3.14 - 6 * $r + $spread + time / 5)"
    z="-8..8" rate="3000" lifetime="1..2s" speed="0..16" size="2..5" opacity="0 -> 1 -> 0"
    color="#7aa8ff | #b9ccff | #ff9ad5 | #fff"></particle-emitter>
  <particle-emitter rate="160" speed="4..22" elevation="-90..90" size="20..50" color="#ffc890"
    opacity="0 -> 0.1 -> 0"></particle-emitter>
  <particle-emitter rate="160" speed="120..160" elevation="86..90 | -90..-86" size="5 -> 9" color="#6be4ff"
    opacity="0.6 -> 0" lifetime="1.4s"></particle-emitter>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Treasure',
    tag: 'particle-meshes',
    markup: `<particle-system perspective="800" pitch="-20" background="#160f24" prewarm="2">
  <particle-emitter y="80%" rate="36" lifetime="4s" speed="480..680" angle="-108..-72" elevation="-18..18"
    size="0 -> 30 @5% -> 30 @90% -> 0" color="#ffc933" rotation="0..360" spin="150..420">
    <particle-meshes shape="coin" gloss="0.8" ambient="0.45"></particle-meshes>
  </particle-emitter>
  <particle-emitter y="80%" rate="14" lifetime="4s" speed="480..680" angle="-108..-72" elevation="-18..18"
    size="0 -> 34 @5% -> 34 @90% -> 0" color="#ff3366 | #22d3a0 | #4d9fff" rotation="0..360" spin="90..240">
    <particle-meshes shape="gem" gloss="0.9"></particle-meshes>
  </particle-emitter>
  <force-field type="gravity" strength="800"></force-field>
  <particle-boundary sides="bottom" height="70%" depth="500" restitution="0.5" friction="0.2"></particle-boundary>
</particle-system>`,
  },
  {
    title: 'Whirlwind',
    tag: 'force-field',
    module: 'vortex',
    markup: `<particle-system perspective="600" pitch="-14" background="#0a1018" prewarm="4">
  <particle-emitter x="47..53%" y="90%" z="-20..20" rate="500" lifetime="3..4s" speed="0" size="2..4"
    color="#fff3c4 -> #5eead4 -> #3b82f600"></particle-emitter>
  <force-field type="vortex" axis-y="1" axis-z="0" strength="= 90 + 500 * life" pull="1100"></force-field>
  <force-field type="directional" angle="-90" strength="150"></force-field>
  <force-field type="noise" strength="90"></force-field>
  <force-field type="drag" strength="1.2"></force-field>
  <particle-trails decay="14"></particle-trails>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Stars that keep clear of a heading',
    tag: 'particle-obstacle',
    module: 'element',
    markup: `<particle-system perspective="400" background="#04060f">
  <h2 id="departure" style="position: absolute; inset: 0; margin: auto; width: fit-content; height: fit-content;
    color: white; font: 600 32px system-ui">Now departing</h2>
  <particle-emitter x="-100..200%" y="-100..200%" z="-400..1600" burst="2500" lifetime="infinite" speed="400"
    elevation="-90" size="4..7" color="#fff | #a5c8ff | #ffe2b8" opacity="= 1 - z / 1600"></particle-emitter>
  <particle-boundary mode="wrap" sides="front-back" z="600" depth="2000"></particle-boundary>
  <particle-obstacle for="#departure" mode="fade" fade-distance="70"></particle-obstacle>
  <particle-layer shape="spark" streak="0.1" blend="add"></particle-layer>
</particle-system>`,
  },
];
