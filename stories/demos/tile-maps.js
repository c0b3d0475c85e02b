export default [
  {
    title: 'Rain on a tile map',
    tag: 'tilemap-layer',
    markup: `<particle-system background="#182338">
  <tilemap-layer src="assets/ledges.tmj" x="0" y="100%" anchor="0, 1" width="100%"></tilemap-layer>
  <particle-emitter shape="line" y="0" rate="250" lifetime="2s" speed="400" angle="84" size="2" color="#9cf">
    <particle-emitter on="collision" burst="3" lifetime="0.3s" speed="30..80" angle="-150..-30" size="2 -> 0" color="white"></particle-emitter>
    <particle-obstacle shape="tiles" mode="kill"></particle-obstacle>
  </particle-emitter>
</particle-system>`,
  },
  {
    title: 'Among isometric pillars',
    tag: 'tilemap-layer',
    markup: `<particle-system background="#182338">
  <particle-camera resolution="480 x 280"></particle-camera>
  <tilemap-layer src="assets/blocks.tmj" x="16" y="36" among="pillars" smooth>
    <sprite-layer src="assets/village-duck.png" columns="6" pixelated scale="2" x="224" y="112" anchor="0.5, 1"
      animations="walk: 2..5 10fps" animation="walk" alt="A duck">
      <particle-oscillator attribute="x" min="164" max="284" frequency="0.15" phase="90"></particle-oscillator>
      <particle-oscillator attribute="y" min="84" max="146" frequency="0.15"></particle-oscillator>
    </sprite-layer>
  </tilemap-layer>
</particle-system>`,
  },
  {
    title: 'Balls on solid tiles',
    tag: 'particle-obstacle',
    module: 'tiles',
    markup: `<particle-system background="#182338">
  <tilemap-layer id="ledges" src="assets/ledges.tmj" x="50%" y="60%" anchor="0.5, 0.5" width="80%" rotation="6"></tilemap-layer>
  <particle-emitter y="5%" rate="40" lifetime="6s" speed="40..220" angle="0..180" size="8" color="coral | gold | skyblue"></particle-emitter>
  <force-field type="gravity"></force-field>
  <particle-obstacle shape="tiles" for="#ledges" restitution="0.6"></particle-obstacle>
</particle-system>`,
  },
];
