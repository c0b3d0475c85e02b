export default [
  {
    title: 'Glyphs and emoji',
    tag: 'particle-emitter',
    markup: `<particle-system prewarm="6s" background="#101a33">
  <particle-emitter shape="line" y="-20" rate="14" lifetime="9s" speed="35..70" angle="80..100"
    size="12..46" spin="-40..40" texture="❄ | ❅ | ❆" color="white..#8fd0ff" opacity="0.5..1"></particle-emitter>
  <particle-emitter shape="line" y="-20" rate="1.2" lifetime="9s" speed="50..70" angle="85..95"
    size="30..44" rotation="-20..20" spin="-15..15" texture="🎁 | 🎄 | 🔔"></particle-emitter>
</particle-system>`,
  },
  {
    title: 'Flipbook',
    tag: 'particle-behavior',
    module: 'flipbook',
    markup: `<particle-system prewarm="5s" background="#13261f">
  <particle-emitter y="105%" x="20%..80%" rate="7" lifetime="6s" speed="50..90" angle="-115..-65"
    size="26..54" rotation="-25..25" texture="grid(assets/butterfly.svg, 4)"
    color="#ffb02e | #ff6f91 | #6fd3ff | #fff3b0" opacity="1 -> 1 @80% -> 0"></particle-emitter>
  <particle-behavior type="flipbook" fps="12..20" mode="bounce" skip="0..6"></particle-behavior>
  <force-field type="noise" strength="60"></force-field>
</particle-system>`,
  },
  {
    title: 'Sprite sheet',
    tag: 'particle-assets',
    markup: `<particle-system prewarm="2s" background="#1b1433">
  <particle-assets src="assets/coin.json"></particle-assets>
  <particle-emitter y="95%" rate="30" lifetime="2.2s" speed="300..460" angle="-108..-72"
    size="20..36" rotation="-30..30" texture="coin#spin"></particle-emitter>
  <particle-behavior type="flipbook" skip="0..6"></particle-behavior>
  <force-field type="gravity" strength="420"></force-field>
</particle-system>`,
  },
];
