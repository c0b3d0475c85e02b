const WORD =
  'shape="text" text="RAIN" font="900 160px sans-serif" letter-spacing="0.12" width="70%" y="80%" anchor-y="1"';

export default [
  {
    title: 'Rain on letters',
    tag: 'particle-obstacle',
    module: 'text',
    markup: `<particle-system background="#0b0b14">
  <particle-emitter ${WORD} edge burst="2500" distribution="even" lifetime="infinite" speed="0" size="3" color="#fbbf24"></particle-emitter>
  <particle-emitter shape="line" y="0" rate="600" lifetime="3" speed="60..120" angle="90" size="3" color="#7dd3fc">
    <force-field type="gravity" strength="300"></force-field>
    <particle-obstacle ${WORD} restitution="0.35"></particle-obstacle>
  </particle-emitter>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Butterflies in the rain',
    tag: 'particle-obstacle',
    module: 'image',
    markup: `<particle-system background="#0b0b14">
  <particle-emitter shape="image" src="assets/butterfly.svg" width="90%" burst="6000" distribution="even" lifetime="infinite" speed="0" size="4"></particle-emitter>
  <particle-emitter shape="line" y="0" rate="500" lifetime="3" speed="80..140" angle="90" size="0 -> 5 @30% ease-out-elastic -> 0" color="white">
    <force-field type="gravity" strength="160"></force-field>
    <particle-behavior type="channels" red="0.2..1" green="1 -> 0.2 ease-out-quad"></particle-behavior>
    <particle-obstacle shape="image" src="assets/butterfly.svg" width="90%" mode="slide"></particle-obstacle>
  </particle-emitter>
</particle-system>`,
  },
];
