const demo = (title, particles, attributes, more = '') => ({
  title,
  tag: 'particle-links',
  markup: `<particle-system background="#0b0b14">
  <particle-emitter shape="rectangle" lifetime="infinite" ${particles}></particle-emitter>
  <particle-boundary></particle-boundary>${more}
  <particle-links ${attributes}></particle-links>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
});

export default [
  demo('Constellation', 'density="4" speed="8..28" size="3..6" color="#2f9dff..#9a66ff"', 'pointer-distance="180"'),
  demo(
    'Triangles',
    'density="4" speed="10..30" size="3" color="#ff3d6e | #ffb400 | #9a66ff"',
    'distance="105" triangles blend="screen" pointer-distance="160"',
  ),
  demo(
    'A web to push through',
    'density="45" speed="0" size="2" color="#12c48b..#19c8ff"',
    'distance="36" blend="add"',
    `
  <force-field type="spring" strength="10" damping="0.4"></force-field>
  <particle-pointer mode="repel" radius="130"></particle-pointer>`,
  ),
  demo(
    'Listed pairs',
    'burst="5" speed="30..60" size="18" color="#ff3d6e | #ffb400 | #12c48b | #1e9bff"',
    'pairs="0 1, 1 2, 2 3, 3 4, 4 0" width="4"',
    `
  <particle-pointer mode="grab" radius="20"></particle-pointer>`,
  ),
];
