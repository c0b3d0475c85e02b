export default [
  {
    title: 'Stars and hearts',
    tag: 'particle-emitter',
    markup: `<particle-system background="#1a0f2e" prewarm="6">
  <particle-emitter x="0..100%" y="110%" rate="22" lifetime="4..7s" speed="50..110" angle="-100..-80"
    size="14..46" rotation="-25..25" spin="-20..20" opacity="1 -> 1 @70% -> 0"
    color="#ff4d8d | #ffc94d | #8f7bff | #4de1c1" texture="star | heart | heart | polygon | triangle | ring"></particle-emitter>
</particle-system>`,
  },
  {
    title: 'Glints',
    tag: 'particle-layer',
    markup: `<particle-system background="#070b1a" prewarm="3">
  <particle-emitter shape="rectangle" rate="45" lifetime="1..2.5s" speed="0..6" size="0 -> 16..70 @30% -> 0"
    color="#ffe9b0 | #9fd4ff | white"></particle-emitter>
  <particle-layer blend="add" opacity="0.35"></particle-layer>
  <particle-layer shape="star" sides="4" thickness="0.12" blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Soap bubbles, by a shader',
    tag: 'particle-layer',
    markup: `<particle-system background="#08202e" prewarm="8">
  <particle-emitter x="0..100%" y="115%" rate="5" lifetime="8s" speed="40..90" angle="-100..-80" size="30..100"></particle-emitter>
  <particle-layer id="bubbles" shape="disc"></particle-layer>
</particle-system>
<script type="module">
  import { rgba, sin, smoothstep, vec2 } from 'particle-elements';

  document.querySelector('#bubbles').shader = ({ at, texel, life }) => {
    const film = at.length().mul(4).add(at.y.mul(2)).add(life.mul(14));
    const shine = smoothstep(0.22, 0.05, at.sub(vec2(-0.4, -0.45)).length());
    const [r, g, b] = [0, 2, 4].map((phase) => sin(film.add(phase)).mul(0.25).add(0.75).add(shine));
    return rgba(r, g, b, smoothstep(0.55, 1.1, at.length()).add(0.06).add(shine).min(1).mul(texel[3]));
  };
</script>`,
  },
  {
    title: 'Ribbons',
    tag: 'particle-ribbons',
    markup: `<particle-system background="#0b0b14" prewarm="3">
  <particle-emitter shape="rectangle" burst="40" lifetime="infinite" speed="80..160" size="5..11"
    color="#19c8ff..#ff4dd2"></particle-emitter>
  <force-field type="noise" strength="500"></force-field>
  <force-field type="drag" strength="0.8"></force-field>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-ribbons duration="1.4s" blend="add"></particle-ribbons>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Comets',
    tag: 'particle-ribbons',
    markup: `<particle-system background="#0b0b14" prewarm="3">
  <particle-emitter y="100%" rate="9" lifetime="2.2s" speed="300..480" angle="-120..-60" size="26" color="#fff3c4"
    opacity="1 -> 1 @60% -> 0"></particle-emitter>
  <force-field type="gravity" strength="360"></force-field>
  <particle-ribbons duration="0.8s" width="5 -> 14 @15% -> 0" color="#fff3c4 -> #ff8a1e @30% -> #c4187a" blend="add"></particle-ribbons>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
];
