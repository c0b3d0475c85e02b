export default [
  {
    title: 'Fireflies in step',
    tag: 'particle-behavior',
    module: 'phase-coherence',
    markup: `<particle-system background="#06130f" prewarm="4s">
  <particle-emitter shape="rectangle" width="100%" height="100%" burst="500" lifetime="infinite"
    speed="4..14" size="5..11" color="#3f9d6b"></particle-emitter>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-behavior type="phase-coherence" reach="16%" color="#e4ff6b" scale="2.4" dim="0.5"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Company',
    tag: 'particle-behavior',
    module: 'proximity-state',
    markup: `<particle-system background="#0d0b1e" prewarm="1s">
  <particle-emitter shape="rectangle" width="100%" height="100%" burst="700" lifetime="infinite"
    speed="10..30" size="4" color="#4c6fff" texture="disc"></particle-emitter>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-behavior type="proximity-state" reach="4%" threshold="5" scale="2"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Nerve net',
    tag: 'particle-behavior',
    module: 'proximity-phase',
    markup: `<particle-system background="#04121c" prewarm="2.2s">
  <particle-emitter shape="rectangle" width="100%" height="100%" burst="2500" lifetime="infinite"
    speed="0" size="3..6" color="#2563eb"></particle-emitter>
  <particle-behavior type="proximity-phase" distance="4%" reach="6%" delay="0.12s" duration="1.2s"
    color="#8affea" scale="2.4"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Autumn comes',
    tag: 'particle-behavior',
    module: 'conversion-cascade',
    markup: `<particle-system background="#10160f" prewarm="5s">
  <particle-emitter shape="rectangle" width="100%" height="100%" rate="260" lifetime="6s" speed="2..8"
    size="0 -> 5..9 @10% -> 5..9 @90% -> 0" color="#2f7d4f..#86b84a" texture="disc"></particle-emitter>
  <particle-behavior type="conversion-cascade" x="15%" y="80%" distance="10%" reach="6%" rate="2"
    color="#ff5a1f..#ffc23d"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Forge',
    tag: 'particle-behavior',
    module: 'temperature',
    markup: `<particle-system background="#0e0909" prewarm="4s">
  <particle-emitter shape="line" y="96%" length="40%" rate="350" lifetime="2..4s" speed="10..50" angle="-160..-20"
    size="3..9" opacity="1 -> 1 @70% -> 0"></particle-emitter>
  <force-field type="drag" strength="1"></force-field>
  <force-field type="noise" strength="90"></force-field>
  <particle-behavior type="temperature" cooling="0.4..0.9" lift="= height * 0.7"></particle-behavior>
  <particle-behavior type="flicker" dim="0.6"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Twinkle',
    tag: 'particle-behavior',
    module: 'flicker',
    markup: `<particle-system background="#070a1c">
  <particle-emitter shape="rectangle" width="100%" height="100%" burst="600" lifetime="infinite" speed="0"
    size="3 | 3 | 4 | 5..10" color="#bcd4ff | white | #ffe2b8"></particle-emitter>
  <particle-behavior type="flicker" frequency="1..5"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Halftone',
    tag: 'particle-behavior',
    module: 'pulse',
    markup: `<particle-system background="#fff4e6">
  <particle-emitter shape="grid" distribution="even" width="90%" height="86%" columns="28" rows="18" burst="504" lifetime="infinite"
    speed="0" size="2.4%" color="#f0436a" texture="disc"></particle-emitter>
  <particle-behavior type="pulse" amount="0.8" frequency="0.4"
    phase="= -2 * sqrt((x - width / 2) * (x - width / 2) + (y - height / 2) * (y - height / 2))"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Rainbow spiral',
    tag: 'particle-behavior',
    module: 'color-cycle',
    markup: `<particle-system background="#0b0b14" prewarm="4s">
  <particle-emitter rate="300" lifetime="4s" speed="14..16%" angle="= time * 200" size="4 -> 16 @70% -> 0"></particle-emitter>
  <particle-behavior type="color-cycle" frequency="0.35"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Flipping tiles',
    tag: 'particle-behavior',
    module: 'timeline',
    markup: `<particle-system background="#14213d" prewarm="3s">
  <particle-emitter shape="grid" distribution="even" width="86%" height="80%" columns="14" rows="9" burst="126" lifetime="infinite"
    speed="0" size="6%" texture="square"></particle-emitter>
  <particle-behavior type="timeline" duration="2.4s" delay="= (x + y) / (width + height) * 2.4"
    scale="1 -> 0.3 @25% -> 1 @50% -> 1" rotation="0 -> 90 @50% -> 90"
    color="#3a86ff -> #ffbe0b @25% -> #3a86ff @50% -> #3a86ff"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Snow under lamps',
    tag: 'particle-behavior',
    module: 'light',
    markup: `<particle-system background="#070912" prewarm="7s">
  <particle-emitter shape="line" y="-2%" length="130%" rate="350" lifetime="7s" speed="15..26%" angle="76..90"
    size="3..9" color="white"></particle-emitter>
  <particle-behavior type="light" x="30%" y="40%" color="#ffb347" ambient="0.12"></particle-behavior>
  <particle-behavior type="light" x="72%" y="60%" color="#4cc3ff"></particle-behavior>
  <particle-behavior type="light" follow="pointer" reach="25%"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Comet',
    tag: 'particle-behavior',
    module: 'trail-fade',
    markup: `<particle-system background="#080a1a" prewarm="3s">
  <particle-emitter shape="circle" x="76%" y="28%" radius="8" rate="600" lifetime="6s" speed="20..90%"
    angle="146..162" size="4..9" color="#5ab8ff..#d9f3ff"></particle-emitter>
  <particle-behavior type="trail-fade" length="30..100%"></particle-behavior>
  <particle-behavior type="stretch"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
];
