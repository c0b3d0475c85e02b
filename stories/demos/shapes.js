const system = (title, module, ...children) => ({
  title,
  tag: 'particle-emitter',
  module,
  markup: `<particle-system background="#0b0b14">\n  ${children.join('\n  ')}\n</particle-system>`,
});

const emitter = (attributes) => `<particle-emitter ${attributes}></particle-emitter>`;
const glow = '<particle-layer blend="add"></particle-layer>';
const twinkle = (attributes, color) =>
  emitter(`${attributes} rate="900" lifetime="1..2s" speed="0..3" size="0 -> 4 -> 0" color="${color}"`);
const reform = [
  '<force-field type="spring" strength="14" damping="0.5"></force-field>',
  '<force-field type="point" follow="pointer" strength="-4000" radius="70"></force-field>',
];

const words = system(
  'Words that morph',
  'text',
  emitter(
    'id="words" shape="text" text="Hello" burst="5000" distribution="even" lifetime="infinite" speed="0..200" size="3.5"',
  ),
  ...reform,
);
words.markup += `
<script type="module">
  const emitter = document.querySelector('#words');
  const texts = ['Hello', 'particle\\nelements', '🎈🍉'];
  let turn = 0;
  const timer = setInterval(() => {
    if (emitter.isConnected) emitter.setAttribute('text', texts[++turn % texts.length]);
    else clearInterval(timer);
  }, 3000);
</script>`;

const solids = system(
  'Solids',
  'sphere',
  twinkle('shape="sphere" edge x="20%" y="30%" radius="17%"', '#38bdf8'),
  twinkle('shape="box" edge x="50%" y="30%" width="90" height="90" depth="90" orientation="15"', '#fbbf24'),
  twinkle('shape="cone" edge x="80%" y="12%" length="120" radius="50" orientation="90"', '#fb7185'),
  twinkle(
    'shape="helix" x="28%" y="75%" length="38%" radius="10%" turns="2" strands="2" phase="= time * 20"',
    '#34d399 | #22d3ee',
  ),
  twinkle('shape="spring" x="73%" y="75%" length="34%" radius="10%" turns="5" thickness="8"', '#c084fc'),
  glow,
);
solids.markup = solids.markup.replace('<particle-system', '<particle-system perspective="600"');

/** The same attributes serve an obstacle and the emitter that outlines it. */
const SIGNS = [
  ['shape="star" x="10%" y="32%" radius="40"', '#fbbf24'],
  ['shape="heart" x="30%" y="32%" width="70" height="64"', '#fb7185'],
  ['shape="arc" x="70%" y="36%" radius="40" sweep="160" orientation="-90"', '#f472b6'],
  ['shape="oval" x="90%" y="32%" width="70" height="36" orientation="25"', '#34d399'],
  ['shape="frame" x="18%" y="72%" width="48" height="48" orientation="45"', '#c084fc'],
  ['shape="lissajous" x="33%" y="72%" width="60" height="30" frequency-x="1"', '#a3e635'],
  ['shape="polyline" points="63%,76% 68%,66% 73%,76%"', '#fb923c'],
  ['shape="union" x="83%" y="72%" shapes="circle(radius: 20; x: -16) circle(radius: 26; x: 12)"', '#e0f2fe'],
];

export default [
  words,
  system(
    'A picture that re-forms',
    'image',
    emitter(
      'shape="image" src="assets/balloon.svg" height="85%" burst="6000" distribution="even" lifetime="infinite" speed="0..200" size="4.5"',
    ),
    ...reform,
  ),
  system(
    'Figures in glitter',
    'star',
    twinkle('shape="star" x="14%" y="28%" radius="15%"', '#fbbf24'),
    twinkle('shape="heart" x="38%" y="28%" width="18%" height="26%"', '#fb7185'),
    twinkle('shape="oval" edge x="62%" y="28%" width="20%" height="16%" orientation="-30"', '#38bdf8'),
    twinkle('shape="frame" x="86%" y="28%" width="16%" height="24%"', '#34d399'),
    twinkle(
      'shape="arc" x="14%" y="80%" radius="16%" thickness="6%" sweep="180" orientation="-90"',
      '#f472b6 | #fbbf24',
    ),
    twinkle('shape="polygon" points="38%,58% 47%,84% 29%,84%"', '#a3e635'),
    twinkle(
      'shape="union" x="62%" y="74%" shapes="circle(radius: 6%; x: -5%) circle(radius: 9%; y: -3%) circle(radius: 6%; x: 5%)"',
      '#bae6fd',
    ),
    twinkle('shape="grid" x="86%" y="72%" width="15%" height="22%" columns="6" rows="6"', '#c084fc'),
    glow,
  ),
  system(
    'Heads that draw',
    'lissajous',
    emitter(
      'shape="lissajous" y="42%" width="60%" height="55%" distribution="travel" period="2" rate="1200" lifetime="2.4" speed="0..4" size="7 -> 0" color="white -> #38bdf8 @10% -> #7c3aed"',
    ),
    emitter(
      'shape="polyline" points="5%,88% 40%,88% 44%,78% 49%,96% 53%,88% 95%,88%" distribution="travel" rate="600" lifetime="1.6" speed="0" size="5 -> 0" color="white -> #34d399 @10%"',
    ),
    emitter(
      'shape="path" x="6%" y="8%" d="M0 30 C30 -20 60 60 90 0" distribution="travel" rate="200" lifetime="1.6" speed="0..6" size="5 -> 0" color="white -> #fbbf24 @10%"',
    ),
    glow,
  ),
  solids,
  system(
    'Rain on neon signs',
    'line',
    `<particle-emitter shape="line" y="0" rate="700" lifetime="3" speed="60..120" angle="90" size="2.5" color="#38bdf8 | #a5b4fc">
    <force-field type="gravity" strength="200"></force-field>
    <force-field type="drag" strength="10" y="78%" zone="heart(width: 110; height: 100)"></force-field>
    ${SIGNS.map(([shape]) => `<particle-obstacle ${shape} restitution="0.3"></particle-obstacle>`).join('\n    ')}
  </particle-emitter>`,
    ...SIGNS.map(([shape, color]) =>
      emitter(
        `${shape}${/lissajous|polyline/.test(shape) ? '' : ' edge'} burst="200" distribution="even" lifetime="infinite" speed="0" size="3" color="${color}"`,
      ),
    ),
    glow,
  ),
];
