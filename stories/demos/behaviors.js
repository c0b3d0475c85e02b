export default [
  {
    title: 'Braid',
    tag: 'particle-behavior',
    module: 'path',
    markup: `<particle-system background="#0b0b1c" prewarm="6s">
  <particle-emitter x="0" rate="260" lifetime="6s" speed="= width / 6" angle="0"
    size="0 -> 4..10 @20% -> 0" color="#5ee6ff | #ff5d8f | #ffd166 $strand"></particle-emitter>
  <particle-behavior type="path"
    offset="= sin(x / 45 - time + floor($strand * 3) * tau / 3) * sin(life * pi) * height * random(0.24, 0.3)"></particle-behavior>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Fizz',
    tag: 'particle-behavior',
    module: 'vibrate',
    markup: `<particle-system background="#0a3a52" prewarm="6s">
  <particle-emitter shape="line" y="105%" length="100%" rate="40" lifetime="6s" angle="-90"
    speed="18..45% $big" size="5..22 $big" opacity="0.3..0.8 $big" color="#d6f6ff"
    texture="ring"></particle-emitter>
  <particle-behavior type="vibrate" direction="across" amplitude="1..6 $big"
    frequency="3..1 $big"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Volleys',
    tag: 'particle-behavior',
    module: 'face',
    markup: `<particle-system prewarm="3s">
  <particle-emitter x="6%" y="92%" burst="14" interval="0.4s" lifetime="2.4s"
    velocity="26..40%, -150..-110%" size="4" scale-x="7" texture="square"
    color="#ff7a29..#ff3d6e" opacity="1 -> 1 @80% -> 0"></particle-emitter>
  <force-field type="gravity" strength="= height * 1.3"></force-field>
  <particle-behavior type="face"></particle-behavior>
</particle-system>`,
  },
  {
    title: 'Petals',
    tag: 'particle-behavior',
    module: 'flutter',
    markup: `<particle-system background="#fdf3f0" prewarm="9s">
  <particle-emitter shape="line" x="35%" y="-20" length="140%" rate="22" lifetime="9s"
    angle="65..80" speed="12..24% $near" size="10..22 $near" scale-y="0.65" texture="disc"
    color="#ffb3c7..#f2668b" rotation="0..360" spin="-60..60"></particle-emitter>
  <particle-behavior type="flutter" roll="80..220" tilt="20..70" wobble="8..24 $near"
    frequency="0.25..0.5" shade="0.15"></particle-behavior>
</particle-system>`,
  },
];
