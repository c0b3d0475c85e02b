import { cloth } from '../../src/formats/presets/cloth.ts';

const scene = (parts, width) => `<particle-system>
  ${parts}
  <force-field type="gravity"></force-field>
  <particle-pointer mode="grab"></particle-pointer>
  <particle-links width="${width}" opacity="0.9"></particle-links>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;

const rope = (color, i) => `<particle-emitter x="${30 + i * 10}%" y="8%" size="9" color="${color}">
    <particle-joints type="rope" length="${280 - i * 25}" angle="${150 - i * 30}" collide="joints"></particle-joints>
  </particle-emitter>`;

const ROPES = `${['#ff3d6e', '#ffb400', '#12c48b', '#1e9bff', '#7c5cff'].map(rope).join('\n  ')}
  <force-field type="drag" strength="0.3"></force-field>`;

const BRIDGE = `<particle-emitter x="10%" y="45%" size="7" color="#ff7a29">
    <particle-joints type="rope" length="80%" angle="0" segments="30" pin="ends" rest-scale="1.04"
      collide="particles" thickness="6" max-stretch="2"></particle-joints>
  </particle-emitter>
  <particle-emitter x="25..75%" y="-20" rate="4" lifetime="9s" speed="0" size="18..34" mass="2"
    color="#12c48b | #1e9bff | #7c5cff" opacity="1 -> 1 @90% -> 0"></particle-emitter>
  <particle-collisions restitution="0.3"></particle-collisions>
  <force-field type="drag" strength="0.4"></force-field>`;

const body = (type, x, y, color) => `<particle-emitter x="${x}%" y="${y}%" size="7" color="${color}">
    <particle-joints type="${type}" collide="joints"></particle-joints>
  </particle-emitter>`;

const BODIES = (type) => `${body(type, 42, 70, '#ff3d6e')}
  ${body(type, 47, 25, '#ffb400')}
  ${body(type, 70, 40, '#12c48b')}
  <particle-emitter trigger="dblclick" size="7" color="#1e9bff">
    <particle-joints type="${type}" copies="8" collide="joints"></particle-joints>
  </particle-emitter>
  <particle-boundary restitution="0.2" friction="0.2"></particle-boundary>`;

const PENDULUM = `${scene('<particle-joints id="rods" passes="8"></particle-joints>', 3)}
<script type="module">
  import 'particle-elements';

  const rods = document.querySelector('#rods');
  const system = rods.parentElement;
  await system.ready;
  const x = system.clientWidth / 2;
  await system.setParticles([
    { x, y: 130, size: 12, color: '#7c5cff', pinned: true },
    { x: x + 100, y: 100, size: 26, color: '#1e9bff' },
    { x: x + 140, y: 10, size: 26, color: '#ff3d6e' },
  ]);
  await rods.setJoints([{ a: 0, b: 1 }, { a: 1, b: 2 }]);
</script>`;

const demo = (title, module, markup) => ({ title, tag: 'particle-joints', module, markup });

export default [
  demo('Cloth to pull and tear', 'cloth', cloth),
  demo('Ropes', 'rope', scene(ROPES, 3)),
  demo('Bridge', 'rope', scene(BRIDGE, 5)),
  demo('Blobs: double-click for more', 'blob', scene(BODIES('blob'), 1.5)),
  demo('Jelly: double-click for more', 'box', scene(BODIES('box'), 2)),
  demo('Double pendulum, by script', 'custom', PENDULUM),
];
