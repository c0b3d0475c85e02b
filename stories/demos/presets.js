import { PRESETS } from '../../src/formats/presets/index.ts';

export default [
  ...Object.entries(PRESETS).map(([name, markup]) => ({ title: name[0].toUpperCase() + name.slice(1), markup })),
  {
    title: 'Duel',
    tag: 'particle-emitter',
    markup: `<particle-system>
  <particle-emitter preset="breath ice" x="10%" y="70%" target-x="62%" target-y="45%"></particle-emitter>
  <particle-emitter preset="aura fire" x="78%" y="40%"></particle-emitter>
</particle-system>`,
  },
  {
    title: 'Fire on a click',
    markup: `<particle-system id="spells" preset="vortex death"></particle-system>
<script type="module">
  const system = document.querySelector('#spells');
  system.addEventListener('click', (event) => system.fire('trail cyber', { at: system, target: event }));
</script>`,
  },
  {
    title: 'Hundreds of firings',
    markup: `<particle-system id="field" preset="fireflies"></particle-system>
<script type="module">
  const system = document.querySelector('#field');
  const options = { speed: '20..160', duration: 0.05 };
  system.addEventListener('pointermove', (event) => system.fire('sparks', { at: event, ...options }));
</script>`,
  },
];
