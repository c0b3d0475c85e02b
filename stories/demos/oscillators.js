export default [
  {
    title: 'Sprinkler',
    tag: 'particle-oscillator',
    markup: `<particle-system prewarm="2s">
  <particle-emitter y="95%" rate="900" lifetime="2.5s" speed="110..125%" size="6 -> 2">
    <particle-oscillator attribute="angle" min="-125" max="-55" frequency="0.7"></particle-oscillator>
  </particle-emitter>
  <force-field type="gravity" strength="90%"></force-field>
  <particle-pointer mode="repel" radius="110" strength="4000"></particle-pointer>
  <particle-layer shape="disc" color-by="heading"
    color="#ffb400 -> #ff3d6e -> #9b5cff -> #1e9bff -> #ffb400"></particle-layer>
</particle-system>`,
  },
  {
    title: 'Wave tank',
    tag: 'particle-oscillator',
    markup: `<particle-system>
  <particle-emitter shape="rectangle" y="84%" height="30%" density="30" lifetime="infinite" speed="0"
    size="9"></particle-emitter>
  <force-field type="gravity">
    <particle-oscillator attribute="angle" min="72" max="108" frequency="0.3"></particle-oscillator>
  </force-field>
  <particle-fluid></particle-fluid>
  <particle-boundary></particle-boundary>
  <particle-pointer mode="repel" radius="90" strength="7000"></particle-pointer>
  <particle-layer shape="liquid" color="#0a9e8c -> #8ff5dc" color-by="speed"></particle-layer>
</particle-system>`,
  },
];
