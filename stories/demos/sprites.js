export default [
  {
    title: 'Animated sprite',
    tag: 'sprite-layer',
    markup: `<particle-system background="#141b33" prewarm="1s">
  <sprite-layer src="assets/robot.svg" columns="6" x="50%" y="75%" anchor="0.5, 1" scale="8" pixelated
    alt="A robot that hops when it is clicked" animation="walk" style="cursor: pointer"
    animations="walk: 1..4 8fps; hop: 0 80ms scale(1.2, 0.8), 5 200ms offset(0, -7), 5 250ms offset(0, -10), 0 once smooth">
    <particle-emitter rate="25" angle="180..205" speed="60..130" lifetime="0.7s" size="6 -> 22"
      color="#9aa7c7" opacity="0.6 -> 0"></particle-emitter>
  </sprite-layer>
  <sprite-layer src="assets/plate.svg" tile tile-scale="2" tile-speed-x="-120"
    x="0" y="75%" anchor="0, 0" width="100%" height="25%"></sprite-layer>
</particle-system>
<script type="module">
  const robot = document.querySelector('sprite-layer[animations]');
  robot.addEventListener('click', async () => {
    if (await robot.play('hop')) robot.animation = 'walk';
  });
</script>`,
  },
  {
    title: 'Fitted and sliced',
    tag: 'sprite-layer',
    markup: `<particle-system background="#141b33">
  <particle-assets src="assets/coin.json"></particle-assets>
  <sprite-layer src="assets/plate.svg" slice="8" tile-scale="2" x="50%" y="50%" width="90%" height="70%"></sprite-layer>
  <sprite-layer src="assets/dusk.svg" x="24%" y="50%" width="22%" height="50%" style="object-fit: cover"></sprite-layer>
  <sprite-layer src="assets/dusk.svg" x="50%" y="50%" width="22%" height="50%"
    style="object-fit: contain; object-position: top"></sprite-layer>
  <sprite-layer src="coin" animation="spin" x="76%" y="50%" width="18%"></sprite-layer>
</particle-system>`,
  },
  {
    title: 'A sprite that shatters',
    tag: 'sprite-layer',
    markup: `<particle-system background="#141b33">
  <particle-effect type="shatter" trigger="click">
    <sprite-layer src="assets/robot.svg" columns="6" frame="0" x="50%" y="45%" scale="12" rotation="-12" pixelated
      alt="A robot that shatters when it is clicked" style="cursor: pointer"></sprite-layer>
  </particle-effect>
</particle-system>`,
  },
];
