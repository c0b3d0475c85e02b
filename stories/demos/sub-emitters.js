export default [
  {
    title: 'Rockets of two kinds',
    tag: 'particle-emitter',
    markup: `<particle-system background="#070914" prewarm="3.2s">
  <particle-emitter x="20..80%" y="100%" interval="0.3..0.7s" lifetime="1..1.3s"
    speed="= height * random(0.85, 1.15)" angle="-98..-82" size="5"
    color="#ff5d8f | #ffd166 | #5ee6ff | #b78cff">
    <force-field type="drag" strength="1"></force-field>
    <particle-emitter on="life" rate="120" lifetime="0.2..0.6s" speed="0..20"
      size="4 -> 0" color="#fff3d0 -> #ff8a3d"></particle-emitter>
    <particle-emitter choice="shell" burst="160" lifetime="1..1.7s" speed="15..60%"
      size="7 -> 5 @70% -> 0" inherit-color inherit-velocity="0.2">
      <force-field type="drag" strength="2.2"></force-field>
    </particle-emitter>
    <particle-emitter choice="shell" burst="24" lifetime="0.5..0.7s" speed="26%" size="6"
      inherit-color>
      <particle-emitter burst="12" lifetime="0.4..0.9s" speed="4..12%" size="5 -> 0"
        color="white -> gold"></particle-emitter>
    </particle-emitter>
  </particle-emitter>
  <force-field type="gravity" strength="12%"></force-field>
  <particle-layer shape="spark" blend="add" streak="0.12"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Rain that splashes',
    tag: 'particle-behavior',
    module: 'stretch',
    markup: `<particle-system background="#0d1626" prewarm="2s">
  <particle-emitter shape="line" x="45%" y="-20" length="120%" rate="140" timing="random"
    speed="450..900 $near" size="1.5..3 $near" opacity="0.25..0.9 $near" angle="82" color="#b5d8ff">
    <particle-obstacle shape="rectangle" y="100%" width="300%" height="16%" mode="kill"></particle-obstacle>
    <particle-emitter on="collision" burst="3..6" y="-10" lifetime="0.25..0.45s" speed="60..170"
      angle="-150..-30" size="3 -> 1" inherit-color>
      <force-field type="gravity" strength="700"></force-field>
    </particle-emitter>
  </particle-emitter>
  <particle-behavior type="stretch" streak="0.03"></particle-behavior>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
];
