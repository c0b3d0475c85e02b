const demo = (title, particles, attributes) => ({
  title,
  tag: 'particle-sensors',
  markup: `<particle-system background="#0b0b14">
  <particle-emitter lifetime="infinite" speed="50..90" size="1.5" opacity="0.4"
    ${particles}></particle-emitter>
  <particle-sensors${attributes}></particle-sensors>
  <particle-pointer mode="repel" radius="60" strength="600"></particle-pointer>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-trails decay="6"></particle-trails>
  <particle-layer shape="disc" blend="add"></particle-layer>
</particle-system>`,
});

export default [
  demo('Slime mould', 'shape="rectangle" density="400" color="#f5a300..#ff5a36"', ''),
  demo('From a spore', 'shape="circle" radius="30" burst="12000" color="#12c48b..#19c8ff"', ' distance="10"'),
  demo('Rival colonies', 'shape="rectangle" density="400" color="#ff3d6e | #19c8ff"', ' seek="same" flee="different"'),
];
