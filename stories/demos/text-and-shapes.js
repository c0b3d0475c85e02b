export default [
  {
    title: 'Text',
    tag: 'text-layer',
    markup: `<particle-system background="#14122b" style="color: white; font-family: sans-serif">
  <text-layer x="50%" y="20%" rotation="-4" stroke="#b3261e" stroke-width="3" text="Level up!"
              style="font: italic bold 44px serif; color: gold; text-shadow: 0 0 14px orange">
    <particle-emitter rate="40" speed="40..140" size="5 -> 0" color="gold"></particle-emitter>
  </text-layer>
  <text-layer x="28%" y="55%" width="40%" style="text-align: center">Text wraps at its width, in the font that CSS gives it.</text-layer>
  <text-layer x="74%" y="55%" width="36%" height="50" shrink style="font-size: 60px; color: aquamarine">This is shrunk to fit its box</text-layer>
  <text-layer x="50%" y="85%" bitmap-font="assets/digits.fnt" text="SCORE 012345" tint="hotpink"
              style="font-size: 30px; image-rendering: pixelated"></text-layer>
</particle-system>`,
  },
  {
    title: 'Figures',
    tag: 'shape-layer',
    markup: `<particle-system background="#14122b">
  <shape-layer x="20%" y="28%" width="80" height="56" radius="14" rotation="-10" fill="tomato" stroke="white" stroke-width="3"></shape-layer>
  <shape-layer x="50%" y="28%" shape="circle" radius="34" fill="gold"></shape-layer>
  <shape-layer x="80%" y="28%" points="40,0 64,76 0,28 80,28 16,76" stroke="aquamarine" stroke-width="2" join="round"></shape-layer>
  <shape-layer x="20%" y="72%" shape="line" points="0,50 25,0 50,50 75,0" stroke="skyblue" stroke-width="8" cap="round"></shape-layer>
  <shape-layer x="50%" y="72%" d="M40 72C-30 24 16-20 40 16C64-20 110 24 40 72Z M30 38a10 10 0 1 0 20 0a10 10 0 1 0-20 0" fill="hotpink"></shape-layer>
  <shape-layer id="dial" x="80%" y="72%" width="70" height="70" animated></shape-layer>
</particle-system>
<script type="module">
  document.querySelector('#dial').draw = (graphics, { width, time }) =>
    graphics.arc(width / 2, width / 2, width / 2, time * 3, time * 3 + 4.5).stroke({ color: 'violet', width: 6, cap: 'round' });
</script>`,
  },
];
