// Scroll a map of 1,000 × 1,000 tiles, and one of 100 × 100, on WebGL2.
import { element, pausedSystem } from '../page/elements.js';
import { interleave } from '../page/interleave.js';
import { coverage, frameTime } from '../page/sprites.js';

const TILE = 32;
/** A sample scrolls by one chunk, so each includes the building of new ones. */
const [FRAMES, PX_A_FRAME] = [8, TILE];

function mapUrl(side) {
  const context = element('canvas', { width: TILE * 8, height: TILE }).getContext('2d');
  for (let i = 0; i < 8; i++) {
    context.fillStyle = `hsl(${i * 45} 60% 50%)`;
    context.fillRect(i * TILE, 0, TILE, TILE);
  }
  const [size, cell] = [
    { width: side, height: side },
    { tilewidth: TILE, tileheight: TILE },
  ];
  const data = Array.from({ length: side * side }, (_, i) => 1 + (((i % side) + 3 * Math.floor(i / side)) % 8));
  const tilesets = [{ firstgid: 1, image: context.canvas.toDataURL(), columns: 8, tilecount: 8, ...cell }];
  const map = { orientation: 'orthogonal', ...size, ...cell, tilesets, layers: [{ type: 'tilelayer', ...size, data }] };
  return URL.createObjectURL(new Blob([JSON.stringify(map)]));
}

async function scrolling(side) {
  const system = await pausedSystem({}, element('tilemap-layer', { src: mapUrl(side) }));
  let frames = 0;
  const scene = {
    get canvas() {
      return system.shadowRoot.querySelector('canvas');
    },
    move() {
      system.cameraX = system.cameraY = (side * TILE) / 2 + ((frames++ % 32) - 24) * PX_A_FRAME;
    },
    draw: () => system.step(0),
  };
  scene.move();
  if ((await coverage(scene)) < 0.99) throw new Error(`The map of ${side} × ${side} tiles doesn't fill the view.`);
  return async () => {
    let total = 0;
    for (let i = 0; i < FRAMES; i++) total += (await frameTime(scene)())['whole frame'];
    return total / FRAMES;
  };
}

export default async function tileMap() {
  const measured = await interleave(
    { '100 × 100': await scrolling(100), '1,000 × 1,000': await scrolling(1000) },
    { warmUp: 2, rounds: 9 },
  );
  const value = measured['1,000 × 1,000'].median / measured['100 × 100'].median;
  return {
    measured,
    results: [{ name: 'Scrolling 1,000 × 1,000 tiles: cost against 100 × 100', value, unit: '×', atMost: 1.5 }],
  };
}
