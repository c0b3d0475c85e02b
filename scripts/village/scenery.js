import { Picture } from './picture.js';

export const TILE = 16;

/** `=` path, `~` water, `T` tree, `#` fence, `i` torch, `m` mushroom, `*` flowers, `o` barrel, `@` the start. */
// prettier-ignore
export const PLAN = [
  '....................',
  'T.T...T......T....TT',
  '.T.....m..........m.',
  'T......*.........o.T',
  '.o....*......*......',
  '.*.=.i...=.i...=.*..',
  '=====@==============',
  '.###*##.=...*.i=..m.',
  '.*m**...=.~~~..=....',
  'T.*....i=~~~~~.=....',
  '.T..m...=.~~~~.===.T',
  'T.T...T.=.....m...T.',
];

/** Column, row, width and roof colours from dark to light. A house is three tiles high, two of them roof. */
const HOUSES = [
  [2, 2, 4, ['5c2635', '8f3b42', 'b5524a', 'd97b5c']],
  [8, 2, 3, ['22345a', '33527f', '46709f', '6f9cc4']],
  [14, 2, 3, ['4a2c52', '6d4073', '8f5a8e', 'b983ad']],
];

// prettier-ignore
export const MUSHROOM = [
  '..rrrr..',
  '.rwrrrr.',
  'rrrrrwrr',
  'rrwrrrrr',
  '.dddddd.',
  '...ww...',
  '...ww...',
  '..swws..',
];
export const INKS = { r: 'ef5350', w: 'fff1dc', d: '9c2f3c', s: '1f3f3a' };
const SHADOW = '0c142855';

function noise(x, y, seed = 0) {
  const mixed = Math.imul(x + 1, 374761393) + Math.imul(y + 1, 668265263) + Math.imul(seed, 1442695041);
  return (Math.imul(mixed ^ (mixed >>> 13), 1274126177) >>> 8) / 2 ** 24;
}

export const placesOf = (marks) =>
  PLAN.flatMap((line, row) => [...line].flatMap((mark, column) => (marks.includes(mark) ? [[column, row]] : [])));

/** How far a pixel is inside the region of some marks, whose corners are rounded. Negative outside it. */
function depthIn(marks, x, y) {
  const clamp = (value, count) => Math.min(count - 1, Math.max(0, Math.floor(value / TILE)));
  let inside = 0;
  for (let v = -5; v <= 5; v++)
    for (let u = -5; u <= 5; u++)
      inside += marks.includes(PLAN[clamp(y + v, PLAN.length)][clamp(x + u, PLAN[0].length)]);
  return inside / 11 - 6;
}

function ground(x, y, frame) {
  // Noise repeats with the tiles, so that they can be shared.
  const [u, v] = [x % TILE, y % TILE];
  const grain = noise(u, v);
  const water = depthIn('~', x, y);
  if (water > 0) {
    if (depthIn('~', x, y - 3) <= 0) return '1d3557';
    if (water < 1) return '5b8fb0';
    return noise(((u + frame * 2) % TILE) >> 2, v, 3) > 0.93 ? '4f86ad' : '2b5580';
  }
  if (water > -1.5) return '4b5147';
  const path = depthIn('=@', x, y) + grain * 1.6;
  if (path > 1.8) return noise(u >> 1, v, 5) > 0.95 ? '9a866f' : grain > 0.92 ? '6a5a50' : '806d5c';
  if (path > 0.6) return '5a5647';
  const variety = Math.floor(noise(x >> 4, y >> 4, 9) * 3);
  if (noise(u, v >> 1, variety) > 0.97) return '437a55';
  return grain < 0.07 ? '2b5546' : '33624b';
}

function house({ walls, roofs, shade }, [column, row, columns, colors]) {
  const [x, y, width] = [column * TILE, row * TILE, columns * TILE];
  shade.fill(x + 1, y + 44, width + 1, 7, SHADOW);
  walls.fill(x + 2, y + 32, width - 4, 16, (u, v) => {
    if (v < 2) return '4a3a44';
    if (v > 13) return (u + v * 2) % 5 ? '6b6878' : '4d4a5c';
    return u < 2 || u > width - 7 ? '5a3d36' : 'bfa88f';
  });
  walls.fill(x + 19, y + 36, 10, 12, (u, v) =>
    u % 9 && v ? (u === 7 && v === 6 ? 'ffd772' : u % 3 ? '84502f' : '6b3f29') : '3d2a2c',
  );
  for (const left of [7, 35, 50].filter((left) => left + 8 < width))
    walls.fill(x + left, y + 36, 7, 7, (u, v) => (u % 3 && v % 3 ? (v < 3 ? 'ffe9a3' : 'ffbe55') : '5a3d36'));
  roofs.fill(x, y, width, 32, (u, v) => {
    if (Math.min(u, width - 1 - u) < (4 - v) / 1.5) return undefined;
    if (v < 2) return colors[3];
    if (!u || u === width - 1 || v > 29) return colors[0];
    const [across, down] = [(u + (v >> 2) * 4) % 8, v % 4];
    if (down === 3 || !across) return colors[v > 18 && down === 3 ? 0 : 1];
    return colors[!down && across < 4 && v < 20 ? 3 : 2];
  });
  roofs.fill(x + width - 14, y, 7, 10, (u, v) =>
    v < 3 ? (v === 1 && u % 6 ? '24222f' : '9a96a6') : (u + v * 2) % 4 ? '6b6878' : '4d4a5c',
  );
}

function tree({ walls, treetops, shade }, x, y) {
  shade.fill(x - 2, y + 10, 20, 6, (u, v) => Math.hypot((u - 9.5) / 10, (v - 2.5) / 3) < 1 && SHADOW);
  walls.fill(x + 6, y + 6, 4, 8, (u) => (u < 2 ? '6b4a36' : '47302c'));
  for (const [top, reach] of [
    [-4, 11],
    [-10, 9],
    [-16, 6],
  ])
    treetops.fill(x - 4, y + top, 24, 13, (u, v) => {
      const room = ((v + 1) / 13) * reach - Math.abs(u - 11.5);
      if (room < 0 || (v === 12 && u % 3 === 0)) return undefined;
      return v > 10 ? '132f33' : u < 12 && room < 2.2 ? '4c8c66' : u < 13 ? '276050' : '1b4540';
    });
}

/** Each layer of the village as one picture, at a frame of the water's animation. */
export function paintVillage(frame) {
  const [width, height] = [PLAN[0].length * TILE, PLAN.length * TILE];
  const names = ['ground', 'shade', 'flowers', 'mushrooms', 'walls', 'roofs', 'treetops'];
  const layers = Object.fromEntries(names.map((name) => [name, new Picture(width, height)]));
  const { walls, flowers, mushrooms } = layers;
  const each = (marks, paint) => placesOf(marks).forEach(([column, row]) => paint(column * TILE, row * TILE));
  layers.ground.fill(0, 0, width, height, (x, y) => ground(x, y, frame));
  for (const place of HOUSES) house(layers, place);
  each('T', (x, y) => tree(layers, x, y));
  each('m', (x, y) => mushrooms.stamp(x + 4, y + 4, MUSHROOM, INKS));
  each('*', (x, y) => {
    const petal = ['f2a6c8', 'cfd8ff', 'ffe08a'][((x + y) / TILE) % 3];
    for (const [u, v] of [
      [2, 3],
      [10, 1],
      [7, 9],
    ])
      flowers.stamp(x + u, y + v, ['.p.', 'pyp', '.p.', '.g.'], { p: petal, y: 'e8903a', g: '4c8c66' });
  });
  each('#', (x, y) =>
    walls.fill(x, y + 3, TILE, 11, (u, v) =>
      u % 8 === 3 ? 'a88560' : u % 8 === 4 ? '6b4a36' : (v === 3 || v === 7) && '8a6848',
    ),
  );
  each('o', (x, y) =>
    walls.fill(x + 4, y + 4, 9, 11, (u, v) =>
      v < 3 ? (v === 1 && u % 8 ? '4f86ad' : '5a3d36') : v % 4 === 0 ? '3b3848' : u % 3 ? '96653e' : '6b4a36',
    ),
  );
  each('i', (x, y) =>
    walls.stamp(x + 5, y + 2, ['kffffk', 'kkkkkk', '.kkkk.', ...Array(8).fill('..ab..'), '.kkkk.'], {
      k: '3b3848',
      f: 'ff9d3c',
      a: 'a88560',
      b: '6b4a36',
    }),
  );
  return layers;
}

/** A duck in a raincoat and boots: standing, blinking, then four frames of a walk. */
export function paintWalker() {
  // prettier-ignore
  const body = [
    '....kkkkk.....',
    '...kyyyyyk....',
    '..kylyyyyyk...',
    '.kdddddddddk..',
    '..kkwwwwewk...',
    '...kwwpwewook.',
    '...kwwwwwwook.',
    '.k.kdrrrrrkk..',
    'kwkyylyyyyk...',
    'kwyyydyyyyk...',
    '.kyyyydyyyk...',
    '..kdddddddk...',
  ];
  const inks = {
    k: '2a2033',
    y: 'ffd23f',
    l: 'fff3a8',
    d: 'd99a2b',
    w: 'fffaf0',
    e: '2a2033',
    o: 'ff8a3c',
    p: 'ffb3b3',
    r: 'e5484d',
  };
  const poses = [
    [0, 4, 7],
    [0, 4, 7],
    [0, 2, 9],
    [1, 5, 7],
    [0, 3, 8],
    [1, 6, 5],
  ];
  const sheet = new Picture(poses.length * TILE, TILE);
  poses.forEach(([hop, ...feet], frame) => {
    const x = frame * TILE + 1;
    sheet.fill(x + 2, 14, 10, 2, SHADOW);
    for (const foot of feet) sheet.stamp(x + foot, 13 - hop, ['rr.', 'rrr'], inks);
    sheet.stamp(x, 1 - hop, body, inks);
    if (frame === 1) sheet.fill(x + 8, 5, 1, 1, inks.w);
  });
  return sheet;
}
