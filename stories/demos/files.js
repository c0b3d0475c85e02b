export default [
  {
    title: 'A saved effect',
    tag: 'particle-system',
    markup: `<particle-system src="assets/embers.json">
  <particle-pointer mode="repel"></particle-pointer>
</particle-system>`,
  },
  {
    title: 'A particles.js config',
    tag: 'particle-system',
    markup: `<particle-system src="assets/particles.json" background="#0b1120"></particle-system>`,
  },
];
