const markup = `<particle-system id="village" background="#0c1428" style="cursor: pointer">
  <particle-camera resolution="320 x 192"></particle-camera>
  <tilemap-layer id="town" x="0" y="0" src="assets/village.tmx" tint="#b4b8e6"
    layers="ground, shade, flowers, mushrooms, walls, roofs"></tilemap-layer>
  <shape-layer id="goal" x="88" y="104" width="12" height="12" radius="3" stroke="#ffe9a3" hidden></shape-layer>

  <particle-emitter id="dust" follow="#duck" rate="0" lifetime="0.4..0.7s" speed="3..12" angle="-180..0"
    size="2 -> 7" color="#d8c3a5" opacity="0.7 -> 0" texture="disc" shape="circle" radius="3">
    <particle-layer></particle-layer>
  </particle-emitter>
  <sprite-layer id="duck" x="88" y="104" anchor="0.5, 0.7" hitbox="5 13 6 3" src="assets/village-duck.png"
    columns="6" pixelated alt="A duck in a raincoat"
    animations="idle: 0 2s, 1 150ms; walk: 2..5 10fps" animation="idle"></sprite-layer>
  <tilemap-layer x="0" y="0" src="assets/village.tmx" tint="#b4b8e6" layers="treetops"></tilemap-layer>

  <particle-emitter x="85 | 165 | 261" y="32" rate="10" lifetime="2s" speed="5..9" angle="-130..-100" size="4 -> 16"
    color="#c9cde0" opacity="0.5 -> 0">
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-emitter id="sparkle" rate="0" lifetime="0.4..0.8s" speed="15..45" size="5 -> 0" spin="-200..200"
    color="gold | white" texture="star">
    <particle-layer blend="add"></particle-layer>
  </particle-emitter>
  <particle-emitter id="rain" shape="rectangle" rate="520" timing="random" lifetime="0.15..0.4s" speed="150..190"
    angle="100" size="0.7" scale-x="9" rotation="100" color="#b9d4ff" opacity="0 -> 0.5 @30% -> 0.5" texture="square">
    <particle-obstacle shape="tiles" for="#town" layers="roofs" mode="kill"></particle-obstacle>
    <particle-emitter on="collision" burst="3..4" y="-1" lifetime="0.25..0.4s" speed="20..45" angle="-150..-30"
      size="1.2 -> 0.6" color="#dcebff" texture="square">
      <force-field type="gravity" strength="220"></force-field>
    </particle-emitter>
    <particle-layer></particle-layer>
  </particle-emitter>
  <particle-emitter shape="rectangle" x="184" y="156" width="44" height="26" rate="9" speed="0" lifetime="0.8s"
    size="1 -> 10 ease-out" scale-y="0.5" color="#b9d4ff" opacity="0.8 -> 0" texture="ring">
    <particle-layer></particle-layer>
  </particle-emitter>

  <layer-group style="display: flex; justify-content: space-between; align-items: center; margin: 4px;
      padding: 2px 6px; border-radius: 8px; background: #0c1428cc; color: #fff1dc; font: bold 7px sans-serif">
    <layer-group style="display: flex; align-items: center; gap: 4px">
      <sprite-layer src="assets/village-mushroom.png" pixelated alt="Mushrooms"></sprite-layer>
      <text-layer id="basket" text="0 / 6"></text-layer>
    </layer-group>
    <text-layer id="hint" text="Click to walk"></text-layer>
  </layer-group>
</particle-system>

<template id="torch">
  <particle-emitter rate="22" lifetime="0.3..0.6s" speed="10..24" angle="-105..-75" size="7 -> 1"
    color="#ffb347 -> #e8531f -> #a3201a">
    <particle-layer blend="add"></particle-layer>
  </particle-emitter>
  <particle-emitter rate="8" lifetime="0.7s" speed="0" size="64..84" color="#ff8a3c" opacity="0 -> 0.09 -> 0">
    <particle-layer blend="add"></particle-layer>
  </particle-emitter>
</template>

<script type="module">
  import 'particle-elements';

  const ids = ['village', 'town', 'duck', 'dust', 'goal', 'sparkle', 'rain', 'basket', 'hint', 'torch'];
  const [village, town, duck, dust, goal, sparkle, rain, basket, hint, torch] = ids.map((id) =>
    document.getElementById(id),
  );
  await village.ready;
  const { map } = town;

  for (const { x, y } of map.objects('torch')) {
    const fire = document.importNode(torch.content, true);
    for (const emitter of fire.children) Object.assign(emitter, { x, y });
    rain.before(fire);
  }

  let picked = 0;
  function pick({ column, row }) {
    if (!map.getTile('mushrooms', column, row)) return;
    map.setTile('mushrooms', column, row, 0);
    sparkle.emit(16, { at: map.cellCenter(column, row) });
    basket.text = ++picked + ' / 6';
    if (picked === 6) hint.text = 'Soup tonight!';
  }

  // The duck would rather keep to the path.
  const cost = ({ column, row }) => (map.tile(map.getTile('ground', column, row)).properties.path ? 1 : 1.6);
  let here = map.cellAt(88, 104);
  let route = [];
  let walking = false;

  village.addEventListener('click', async (event) => {
    const { x, y } = village.pageToWorld(event);
    const end = map.cellAt(x, y);
    const path = map.findPath(here, end, { diagonal: true, cost });
    if (!path) return duck.shake({ amplitude: 1.5 });
    Object.assign(goal, map.cellCenter(end.column, end.row), { hidden: false });
    route = path.slice(1);
    if (walking) return;

    [walking, duck.animation, dust.rate] = [true, 'walk', 30];
    while (route.length) {
      const next = route.shift();
      if (next.column !== here.column) duck.flip = next.column < here.column ? 'x' : 'none';
      here = next;
      await duck.moveTo(map.cellCenter(here.column, here.row), { speed: 56 });
      pick(here);
    }
    [walking, duck.animation, dust.rate, goal.hidden] = [false, 'idle', 0, true];
  });
</script>`;

export default [{ title: 'A wet evening', tag: 'tilemap-layer', markup }];
