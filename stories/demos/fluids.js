const TANK = `<force-field type="gravity"></force-field>
  <particle-boundary></particle-boundary>
  <particle-pointer mode="repel" radius="90" strength="7000"></particle-pointer>`;

const demo = (title, children) => ({
  title,
  tag: 'particle-fluid',
  markup: `<particle-system>
  ${children}
</particle-system>`,
});

export default [
  demo(
    'Dam break',
    `<particle-emitter shape="rectangle" x="20%" y="55%" width="38%" height="86%" density="45"
    lifetime="infinite" speed="0" size="8"></particle-emitter>
  <particle-fluid></particle-fluid>
  ${TANK}
  <particle-layer shape="liquid" color="#1673e6 -> #22b4f5 -> #b5eeff" color-by="speed"
    top-speed="700"></particle-layer>`,
  ),
  demo(
    'Oil and water',
    `<particle-emitter shape="rectangle" x="25%" y="70%" width="48%" height="56%" density="22"
    lifetime="infinite" speed="0" size="10" mass="0.6" color="#ffb400"></particle-emitter>
  <particle-emitter shape="rectangle" x="75%" y="50%" width="48%" height="56%" density="22"
    lifetime="infinite" speed="0" size="10" color="#1e9bff"></particle-emitter>
  <particle-fluid></particle-fluid>
  ${TANK}
  <particle-layer shape="liquid"></particle-layer>`,
  ),
  demo(
    'Syrup',
    `<particle-emitter y="5%" shape="circle" radius="10" rate="90" lifetime="14s" speed="220" angle="90"
    size="9 -> 9 @90% -> 0" color="#ff3d6e -> #b3124f">
    <particle-oscillator attribute="x" min="30%" max="70%" frequency="0.25"></particle-oscillator>
  </particle-emitter>
  <particle-fluid viscosity="200" surface-tension="0.8"></particle-fluid>
  ${TANK.replace('<particle-boundary', '<particle-boundary friction="0.5"')}
  <particle-layer shape="liquid"></particle-layer>`,
  ),
];
