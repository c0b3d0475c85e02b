export default [
  {
    title: 'A turret',
    tag: 'layer-group',
    markup: `<particle-system background="#0b1020">
  <layer-group id="crate" x="78%" y="50%" width="60" height="160" anchor="0.5, 0.5"
    style="background: #475569; border: 3px solid #94a3b8; border-radius: 12px; cursor: pointer"></layer-group>
  <layer-group id="turret" x="25%" y="50%" width="70" height="24" anchor="0.2, 0.5" rotation="-6" z-index="1"
    style="background: #f59e0b; border-radius: 12px 3px 3px 12px">
    <particle-emitter x="56" rate="40" angle="-3..3" speed="520" size="7" color="gold -> tomato" lifetime="2s"></particle-emitter>
  </layer-group>
  <particle-obstacle for="#crate"></particle-obstacle>
  <particle-layer shape="spark" blend="add"></particle-layer>
</particle-system>
<script type="module">
  const [crate, turret] = ['#crate', '#turret'].map((id) => document.querySelector(id));
  const system = turret.parentElement;
  crate.addEventListener('click', () => crate.shake());
  system.addEventListener('pointermove', ({ clientX, clientY }) => {
    const { x, y, width, height } = system.getBoundingClientRect();
    turret.rotation = Math.atan2(clientY - y - height / 2, clientX - x - width / 4) + 'rad';
  });
</script>`,
  },
  {
    title: 'Laid out by CSS',
    tag: 'layer-group',
    markup: `<particle-system background="#0b1020">
  <layer-group style="display: flex; gap: 16px; height: 100%; padding: 5%">
    <layer-group style="flex: 1; overflow: auto; padding: 10px; display: grid; gap: 10px; grid-auto-rows: 40%;
      background: #1e293b; border: 2px solid #475569; border-radius: 20px">
      <layer-group style="background: #38bdf8; border-radius: 12px"></layer-group>
      <layer-group style="background: #a78bfa; border-radius: 12px"></layer-group>
      <layer-group style="background: #f472b6; border-radius: 12px"></layer-group>
      <layer-group style="background: #fbbf24; border-radius: 12px"></layer-group>
    </layer-group>
    <layer-group style="flex: 2; overflow: hidden; background: #172554; border: 6px solid #93c5fd; border-radius: 50%">
      <particle-emitter x="50%" y="50%" rate="300" speed="40..200" size="4..12" lifetime="3s" color="white | skyblue"></particle-emitter>
      <particle-layer></particle-layer>
    </layer-group>
  </layer-group>
</particle-system>`,
  },
  {
    title: 'Masked by particles',
    tag: 'layer-group',
    markup: `<particle-system background="#0b1020">
  <layer-group mask="#bubbles" style="display: grid; grid-auto-flow: column; height: 100%">
    <layer-group style="background: #f43f5e"></layer-group>
    <layer-group style="background: #fbbf24"></layer-group>
    <layer-group style="background: #34d399"></layer-group>
    <layer-group style="background: #38bdf8"></layer-group>
  </layer-group>
  <layer-group id="bubbles"><particle-layer shape="disc"></particle-layer></layer-group>
  <particle-emitter rate="50" speed="40..180" size="0 -> 60 -> 0" lifetime="3s"></particle-emitter>
</particle-system>`,
  },
];
