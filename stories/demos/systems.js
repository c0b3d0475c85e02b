export default [
  {
    title: 'Behind content',
    tag: 'particle-system',
    markup: `<particle-system preset="stars" background="#10122b"
  style="display: grid; place-items: center; color: white">
  <h2>Good night</h2>
</particle-system>`,
  },
  {
    title: 'Colours of the page',
    markup: `<particle-system prewarm="3s" style="--brand: #ff3d6e">
  <particle-emitter rate="200" size="9 -> 0"
    color="currentColor | var(--brand)"></particle-emitter>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
  {
    title: 'On the GPU',
    markup: `<particle-system runtime="gpu" background="#070714" prewarm="1s">
  <particle-emitter rate="6000" lifetime="2..3s" speed="40..140" size="2"
    color="aqua -> royalblue -> transparent"></particle-emitter>
  <force-field type="noise"></force-field>
  <particle-layer blend="add"></particle-layer>
</particle-system>`,
  },
  {
    title: 'One renderer',
    tag: 'particle-renderer',
    markup: `<particle-renderer>
  <particle-system preset="fire"></particle-system>
  <particle-system preset="fountain"></particle-system>
</particle-renderer>`,
  },
  {
    title: 'The 2D painter',
    tag: 'particle-renderer',
    markup: `<particle-renderer backend="canvas">
  <particle-system preset="constellation"></particle-system>
  <particle-system preset="bubbles"></particle-system>
</particle-renderer>`,
  },
  {
    title: 'A behaviour of your own',
    tag: 'particle-behavior',
    markup: `<script type="module">
  import { defineModule } from 'particle-elements';

  defineModule({
    name: 'swell',
    appearance(p) {
      p.size = p.size.mul(3);
    },
  });
</script>
<particle-system prewarm="8s">
  <particle-emitter shape="line" y="100%" rate="120" lifetime="8s"
    speed="40..70" angle="-90" size="3" color="#12c48b..#1e9bff"></particle-emitter>
  <particle-behavior type="swell" radius="35%"></particle-behavior>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`,
  },
];
