const picture = '<img src="assets/dusk.svg" alt="Mountains at dusk" width="240" style="border-radius: 12px" />';

/** A picture that plays its effect when it comes into view and at each click, and then comes back. */
const demo = (title, module, attributes = '', children = '') => ({
  title,
  tag: 'particle-effect',
  module,
  markup: `<particle-system background="#0b0b14" style="display: grid; place-items: center">
  <particle-effect type="${module}" trigger="visible click"${attributes && ` ${attributes}`}>
    ${picture}${children && `\n    ${children}`}
  </particle-effect>
</particle-system>
<script type="module">
  for (const effect of document.querySelectorAll('particle-effect[type="${module}"]'))
    effect.addEventListener('particle-complete', () => effect.reset());
</script>`,
});

export default [
  demo('Shatter', 'shatter', 'columns="12" rows="8"'),
  demo(
    'Dissolve into embers',
    'dissolve',
    'direction="left-to-right" color="white -> orange"',
    '<force-field type="noise" strength="300"></force-field>',
  ),
  demo('Magnetic assembly', 'magnetic-assembly', 'mode="vortex" duration="2s"'),
  demo('Melt', 'melt'),
  demo('Granular erosion', 'granular-erosion', 'duration="3s"'),
  demo('Glitch', 'glitch', 'dispersion="6" flicker="0.15"'),
  demo(
    'Pixel sort',
    'pixel-sort',
    'direction="vertical" order="descending" threshold-high="1" length="64" duration="3s"',
  ),
  demo('Prism', 'prism', 'dispersion="12" fresnel="1" angle="20"'),
  demo('Crystallize', 'crystallize', 'jitter="0.9" cell="14" tinted duration="2.5s"'),
  demo('Slit scan', 'slit-scan', 'mode="slit" duration="3s"'),
  demo('Liquid mercury', 'mercury', 'reflectivity="0.8" duration="3s"'),
  {
    title: 'Ghost',
    tag: 'particle-effect',
    module: 'ghost',
    markup: `<style>
  @keyframes balloon-sway {
    from { transform: translate(-110px, 20px); }
    50% { transform: translate(0, -30px); }
    to { transform: translate(110px, 20px); }
  }
</style>
<particle-system background="#0b0b14" style="display: grid; place-items: center">
  <particle-effect type="ghost" trigger="visible" duration="infinite" interval="80ms" blend="add">
    <img src="assets/balloon.svg" alt="A balloon" width="70" style="animation: balloon-sway 1.2s linear infinite alternate" />
  </particle-effect>
</particle-system>`,
  },
];
