import { expect } from '@open-wc/testing';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from '../../src/modules/tiles/tile-map.ts';
import { expectErrors, mount } from '../elements/mount.js';
import { expectNear, snapshot, stripes } from '../render/pixels.js';
import { BLUE, GREEN, NONE, RED, WHITE, colors, mapUrl, tiles } from './drawn-maps.js';

const layer = (url, attributes = '') => `<tilemap-layer src="${url}" ${attributes}></tilemap-layer>`;
const show = (url, attributes) => mount(layer(url, attributes), { width: 60, height: 40 });

async function expectColors(system, ...points) {
  await system.step(0);
  const pixels = await snapshot(system);
  for (const [x, y, color] of points) expectNear(pixels.at(x, y), color, 2, `at ${x}, ${y}`);
}

describe('<tilemap-layer>', () => {
  it('flips a tile by the bits of its gid, the diagonal first', async () => {
    const tilesets = [
      colors(10, 10, { image: stripes(10, 10, '#f00', '#00f'), imagewidth: 10, columns: 1, tilecount: 1 }),
    ];
    const gids = [1, 1 + FLIP_X, 1 + FLIP_DIAGONAL, 1 + FLIP_DIAGONAL + FLIP_Y];
    const system = await show(mapUrl([tiles('a', [gids])], { tilesets }));
    await expectColors(system, [2, 7, RED], [12, 7, BLUE], [27, 2, RED], [22, 7, BLUE], [32, 2, BLUE], [37, 7, RED]);
  });

  it('stands large tiles on the bottom left of their cells, and overlaps them in the render order', async () => {
    const make = (renderorder) =>
      mapUrl(
        [
          tiles('a', [
            [0, 0],
            [1, 2],
          ]),
        ],
        { tilesets: [colors(20, 20)], renderorder },
      );
    const system = await show(make('right-down'));
    await expectColors(system, [5, 2, RED], [15, 2, GREEN], [25, 18, GREEN], [25, 22, NONE]);
    system.firstElementChild.src = make('left-down');
    await expectColors(system, [15, 2, RED]);
  });

  it('draws the nearer of two isometric cells last', async () => {
    // Column 2 of row 0 is nearer than column 0 of row 1, though it comes first in the file.
    const rows = [
      [0, 0, 1],
      [2, 0, 0],
    ];
    const more = { orientation: 'isometric', tilewidth: 20, tilesets: [colors(40, 10)] };
    await expectColors(await show(mapUrl([tiles('a', rows)], more)), [35, 7, GREEN], [35, 12, RED]);
  });

  it('sorts a layer inside it among the tiles of the layers that `among` names', async () => {
    // The wall's cell has its centre at 20, 15. Its tile covers x from 10 to 30, and y from 0 to 20.
    const cells = (gid) => [
      [0, 0],
      [0, gid],
    ];
    const more = { orientation: 'isometric', tilewidth: 20, tilesets: [colors(20, 20)] };
    const roof = tiles('roof', cells(3), { offsetx: -15 });
    const url = mapUrl([tiles('floor', cells(2), { offsetx: 20 }), tiles('walls', cells(1)), roof], more);
    const walker = '<shape-layer x="0" y="13" anchor="0, 1" width="50" height="10" fill="white"></shape-layer>';
    const system = await mount(`<tilemap-layer src="${url}" among="walls">${walker}</tilemap-layer>`);
    const map = system.firstElementChild;
    await expectColors(system, [20, 9, RED], [40, 9, WHITE], [12, 9, BLUE]);
    map.firstElementChild.y = 17;
    await expectColors(system, [20, 9, WHITE], [40, 9, WHITE], [12, 9, BLUE]);
    map.firstElementChild.zIndex = -4;
    await expectColors(system, [20, 9, RED], [40, 9, WHITE]);
    map.firstElementChild.zIndex = 0;
    map.removeAttribute('among');
    await expectColors(system, [20, 9, WHITE], [12, 9, WHITE], [12, 2, BLUE]);
  });

  it('outlines shape objects unless they are hidden, and writes text objects', async () => {
    const objects = [
      { id: 1, x: 5, y: 5, width: 20, height: 20 },
      { id: 2, x: 30, y: 5, width: 20, height: 20, text: { text: '██', pixelsize: 30, color: '#0000ff' } },
      { id: 3, x: 5, y: 34, polyline: [0, 40].map((x) => ({ x, y: 0 })) },
    ];
    const system = await show(mapUrl([{ type: 'objectgroup', name: 'o', color: '#ff0000', objects }]));
    await expectColors(system, [15, 4, RED], [15, 15, [255, 0, 0, 50]], [15, 26, [0, 0, 0, 255]], [30, 33, RED]);
    await expectColors(system, [38, 18, BLUE], [52, 18, NONE]);
    system.firstElementChild.shapes = 'hide';
    await expectColors(system, [15, 4, NONE], [30, 33, NONE], [38, 18, BLUE]);
  });

  it('shifts every other line of a staggered map', async () => {
    const more = { orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' };
    const system = await show(mapUrl([tiles('a', [[1, 2]])], more));
    await expectColors(system, [2, 2, NONE], [2, 12, RED], [7, 7, RED], [12, 2, GREEN]);
  });

  it('shows no seam and no neighbouring tile at an odd scale and angle', async () => {
    const url = mapUrl([tiles('a', Array(30).fill(Array(30).fill(2)))]);
    const system = await show(url, 'x="30.3" y="20.7" anchor="0.5, 0.5" scale="0.37" rotation="17" smooth');
    const pixels = await snapshot(system);
    expect(pixels.coverage((r, g, b, a) => +(r + b === 0 && g + a === 510))).to.equal(60 * 40);
  });

  it('gives each frame of an animated tile its own time', async () => {
    const animation = [
      { tileid: 1, duration: 100 },
      { tileid: 2, duration: 200 },
    ];
    const system = await show(
      mapUrl([tiles('a', [[1]])], { tilesets: [colors(10, 10, { tiles: [{ id: 0, animation }] })] }),
    );
    for (const [seconds, color] of [
      [0.05, GREEN],
      [0.2, BLUE],
      [0.1, GREEN],
    ]) {
      await system.step(seconds);
      await expectColors(system, [5, 5, color]);
    }
  });

  it("applies a group's offset, tint and opacity, and draws images and tile objects", async () => {
    const image = { type: 'imagelayer', name: 'sky', image: stripes(4, 4, '#fff'), repeatx: true };
    const group = { type: 'group', name: 'g', offsety: 10, tintcolor: '#00ff00', opacity: 0.5, layers: [image] };
    const objects = [{ id: 1, gid: 3, x: 20, y: 20, width: 16, height: 6, rotation: 90 }];
    const system = await show(mapUrl([image, group, { type: 'objectgroup', name: 'o', objects }]));
    await expectColors(
      system,
      [55, 2, WHITE],
      [55, 6, NONE],
      [55, 12, [0, 255, 0, 128]],
      [23, 34, BLUE],
      [28, 22, NONE],
    );
  });

  it('builds what scrolls into view, and moves a layer by its parallax', async () => {
    const row = Array.from({ length: 200 }, (_, i) => (i === 101 ? 1 : 0));
    const far = tiles('far', [row.map((_, i) => (i === 50 ? 3 : 0))], { parallaxx: 0.5 });
    const system = await show(mapUrl([tiles('near', [row]), far]), 'x="0"');
    system.firstElementChild.x = -1010;
    // The centre of the view is at 1040, so the far layer is shifted by 520.
    await expectColors(system, [5, 5, RED], [11, 5, BLUE], [19, 5, BLUE], [21, 5, NONE]);
  });

  it('shares one map between elements that draw some of its layers, and shows a tile that is set', async () => {
    const url = mapUrl([tiles('ground', [[1, 1]]), tiles('roof', [[2, 0]])]);
    const system = await mount(layer(url, 'layers="ground"') + layer(url, 'layers="roof" y="20"'));
    const [ground, roof] = system.children;
    expect(ground.map).to.equal(roof.map);
    await expectColors(system, [5, 5, RED], [5, 25, GREEN], [15, 25, NONE]);
    ground.map.setTile('roof', 1, 0, 3);
    system.append(roof);
    await expectColors(system, [15, 5, RED], [15, 25, BLUE]);
    ground.map.setTile('ground', 0, 0, 0);
    await expectColors(system, [5, 5, NONE]);
  });

  it('reports a broken map, a broken image and an unknown layer', async () => {
    const image = 'data:image/png,broken';
    const system = await mount(
      layer(mapUrl([tiles('a', [[9]])])) +
        layer(mapUrl([tiles('a', [[1]])], { tilesets: [colors(10, 10, { image })] })) +
        layer(mapUrl([tiles('ground', [[1]])]), 'layers="grond"'),
    );
    expectErrors(/gid 9/, /image .* didn't load/, /no layer "grond".*ground/);
    expect(system.firstElementChild.map).to.equal(undefined);
  });
});

describe('<particle-obstacle shape="tiles">', () => {
  async function landings(system, ...xs) {
    await system.setParticles(xs.map((x) => ({ x, y: -50, vy: 9000, size: 2 })));
    await system.step(0.05);
    return (await system.getParticles()).map(({ y }) => (y > 200 ? Infinity : Math.round(y + 1)));
  }

  it('stops particles at tiles with the property or a collision shape, where the layer is', async () => {
    const solid = { id: 0, properties: [{ name: 'solid', type: 'bool', value: true }] };
    const half = {
      id: 2,
      objectgroup: { type: 'objectgroup', objects: [{ id: 1, x: 0, y: 5, width: 10, height: 5 }] },
    };
    const url = mapUrl([tiles('a', [[1, 2, 3, 3 + FLIP_Y]])], { tilesets: [colors(10, 10, { tiles: [solid, half] })] });
    const system = await mount(
      `<particle-obstacle shape="tiles" for="#map" mode="settle"></particle-obstacle>${layer(url, 'id="map" y="30" scale="2"')}`,
    );
    expect(await landings(system, 10, 30, 50, 70)).to.eql([30, Infinity, 40, 30]);
    const { map } = system.lastElementChild;
    map.setTile('a', 0, 0, 0);
    map.setTile('a', 1, 0, 1);
    expect(await landings(system, 10, 30)).to.eql([Infinity, 30]);
  });

  it('takes every tile of a named layer as solid', async () => {
    const url = mapUrl([
      tiles('grass', [
        [1, 1],
        [1, 1],
      ]),
      tiles('walls', [
        [0, 0],
        [0, 2],
      ]),
    ]);
    const system = await mount(
      `${layer(url)}<particle-obstacle shape="tiles" layers="walls" mode="settle"></particle-obstacle>`,
    );
    expect(await landings(system, 5, 15)).to.eql([Infinity, 10]);
  });
});
