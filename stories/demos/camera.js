export default [
  {
    title: 'Following, with parallax',
    tag: 'particle-camera',
    markup: `<particle-system background="#1b2447" style="background: black">
  <particle-camera follow="#comet" smoothing="0.4s" bounds="0 0 960 180" resolution="320 x 180"></particle-camera>
  <shape-layer x="250" y="40" parallax="0" shape="circle" radius="16" fill="ivory"></shape-layer>
  <shape-layer x="0" y="180" anchor="0, 1" parallax="0.4" fill="#323f73"
               points="0,110 0,50 80,0 170,70 260,20 350,80 450,10 580,70 580,110"></shape-layer>
  <shape-layer x="0" y="180" anchor="0, 1" fill="#0d1226"
               d="M0 50V20Q80-10 160 20T320 20T480 20T640 20T800 20T960 20V50Z"></shape-layer>
  <shape-layer id="comet" x="60" y="100" shape="circle" radius="5" fill="gold">
    <particle-emitter rate="120" speed="5..20" size="6 -> 0" color="gold -> tomato"></particle-emitter>
  </shape-layer>
  <particle-oscillator for="#comet" attribute="x" min="60" max="900" frequency="0.08"></particle-oscillator>
  <text-layer style="padding: 6px; font: bold 10px sans-serif; color: white">This stays with the screen</text-layer>
</particle-system>`,
  },
];
