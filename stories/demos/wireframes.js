const tag = 'particle-wireframe';

const SHAPES = [
  'shape="cube" size="17%"',
  'shape="sphere" size="27%" segments="5"',
  'shape="pyramid" size="18%"',
  'shape="torus" size="29%"',
  'shape="cylinder" size="19%" dash="5"',
  'shape="tetrahedron" size="29%"',
  'shape="octahedron" size="28%"',
  'shape="grid" size="21%"',
  'shape="lattice" size="17%" segments="2"',
  'shape="custom" size="26%" vertices="-1 -.3 0, 0 -.3 1, 1 -.3 0, 0 -.3 -1, -.5 -.7 0, 0 -.7 .5, .5 -.7 0, 0 -.7 -.5, 0 1 0" edges="0 1 2 3 0, 4 5 6 7 4, 4 0 8 2 6, 5 1 8 3 7"',
];

const figure = (shape, i) =>
  `  <particle-wireframe ${shape} x="${12 + (i % 5) * 19}%" y="${i < 5 ? 28 : 72}%" pitch="-35" color="#5eead4 -> #7c3aed" width="2 -> 1"></particle-wireframe>`;

export default [
  {
    title: 'Cage of sparks',
    tag,
    markup: `<particle-system background="#070b18" prewarm="2s">
  <particle-wireframe shape="octahedron" size="80%" pitch="-40" spin-x="6" spin-y="16" strength="1400" drag="7"
    color="#7dd3fc -> #4338ca" width="2 -> 1" dash="10" gap="6" dash-offset="= 20 * time"></particle-wireframe>
  <particle-emitter shape="circle" radius="48%" rate="700" lifetime="2..4s" speed="20..120" size="3..8"
    color="#fff7d6 -> #fbbf24 -> #f43f5e" opacity="0 -> 0.9 @25% -> 0"></particle-emitter>
  <force-field type="noise" strength="400"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Every figure',
    tag,
    markup: `<particle-system background="#0b0b14">\n${SHAPES.map(figure).join('\n')}\n</particle-system>`,
  },
];
