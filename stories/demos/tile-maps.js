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
