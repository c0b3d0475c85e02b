import { expect } from '@open-wc/testing';
import { afterTest, expectErrors, mount } from '../elements/mount.js';
import { fragmentsOf } from './fragments.js';
import { expectNear, snapshot, stripes } from './pixels.js';

const COLORS = {
  r: [255, 0, 0, 255],
  g: [0, 255, 0, 255],
  b: [0, 0, 255, 255],
  w: [255, 255, 255, 255],
  '.': [0, 0, 0, 0],
};
/** Four frames of 4 × 4 px. */
const STRIP = stripes(16, 4, 'red', 'lime', 'blue', 'white');
const WAV = 'data:audio/wav;base64,UklGRigAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQQAAACAgICA';

async function sprite(attributes, before = '') {
  const system = await mount(
    `${before}<sprite-layer ${attributes} x="0" y="0" anchor="0, 0" src="${STRIP}"></sprite-layer>`,
    { width: 32, height: 16 },
  );
  await system.step(0);
  return [system, system.querySelector('sprite-layer')];
}

/** A row of pixels, a letter each. One that is none of the colours is a question mark. */
async function row(system, y = 1) {
  const pixels = await snapshot(system);
  const letter = (color) => Object.keys(COLORS).find((key) => COLORS[key].every((n, i) => Math.abs(n - color[i]) < 3));
  return Array.from({ length: pixels.width }, (_, x) => letter(pixels.at(x, y)) ?? '?')
    .join('')
    .replace(/\.+$/, '');
}

async function set(layer, values, seconds = 0) {
  Object.assign(layer, values);
  await layer.parentNode.step(seconds);
  return row(layer.parentNode);
}

/** A list that gains the URL of each sound as it starts to play. */
function hearSounds() {
  const played = [];
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    played.push(this.src);
    return play.call(this);
  };
  afterTest(() => (HTMLMediaElement.prototype.play = play));
  return played;
}

describe('<sprite-layer>', () => {
  it('shows an image at its natural size, a rectangle of it, and a frame with none of its neighbours', async () => {
    const [system, layer] = await sprite('alt="Flag"');
    expect(await row(system)).to.equal('rrrrggggbbbbwwww');
    expect(layer.shadowRoot.querySelector('[role=img]').ariaLabel).to.equal('Flag');
    expect(await set(layer, { rect: '6 0 4 4' })).to.equal('ggbb');
    expect(await set(layer, { rect: undefined, columns: 4, frame: 1, width: 24 })).to.equal('g'.repeat(24));
  });

  it('plays from its first frame when its system starts again', async () => {
    const [system, layer] = await sprite('columns="4" fps="10" mode="once"');
    await system.step(1);
    system.restart();
    await system.step(0.15);
    expect(layer.currentFrame).to.equal(1);
  });

  it('plays frames at its fps, and loops or bounces', async () => {
    const [system, layer] = await sprite('columns="4" fps="10"');
    const seen = async () => {
      const frames = [];
      for (let i = 0; i < 7; i++) (frames.push(layer.currentFrame), await system.step(0.1));
      return frames.join('');
    };
    expect(await seen()).to.equal('0123012');
    expect(await row(system)).to.equal('wwww');
    await set(layer, { mode: 'bounce' });
    expect(await seen()).to.equal('0123210');
  });

  it('gives each key its time, offset and sound, and tells once of the end', async () => {
    const played = hearSounds();
    const [system, layer] = await sprite(
      `columns="4" animation="idle" animations="idle: 3; hit: 2 100ms, 0 300ms offset(3, 0) sound(${WAV}) once"`,
    );
    system.addEventListener('particle-animation-end', ({ detail }) => played.push(detail.animation));
    const finished = layer.play('hit');
    expect([await set(layer, {}, 0.05), ...played]).to.deep.equal(['bbbb']);
    expect([await set(layer, {}, 0.3), ...played]).to.deep.equal(['...rrrr', WAV]);
    expect([await set(layer, {}, 1), ...played]).to.deep.equal(['...rrrr', WAV, 'hit']);
    expect(await finished).to.equal(true);
    const cut = layer.play();
    expect(await set(layer, { animation: 'idle' })).to.equal('wwww');
    expect(await cut).to.equal(false);
    Object.assign(layer, { animations: 'idle: 0 1s, 0 offset(8) smooth' });
    await system.step(0);
    layer.play();
    expect(await set(layer, {}, 0.5)).to.equal('....rrrr');
  });

  it('plays its sound as an animation starts, and not as one loops', async () => {
    const played = hearSounds();
    const [, layer] = await sprite(`columns="4" animation="a" animations="a: 0..1 10fps; b: 2..3" sound="${WAV}"`);
    await set(layer, {}, 0.05);
    expect(played).to.deep.equal([WAV]);
    await set(layer, {}, 0.5);
    expect(played).to.deep.equal([WAV]);
    await set(layer, { animation: 'b' }, 0.05);
    expect(played).to.deep.equal([WAV, WAV]);
  });

  it("turns, scales and fades a key's picture about the anchor", async () => {
    const keys = 'turn: 0 offset(4) rotate(90); grow: 0 scale(2); flat: 0 scale(0.5, 2); fade: 0 opacity(0.5)';
    const [system, layer] = await sprite(`pixelated animation="turn" animations="${keys}"`);
    // A quarter turn clockwise hangs the strip down from its anchor, to the left of it.
    const rows = [];
    for (const y of [1, 5, 9, 13]) rows.push(await row(system, y));
    expect(rows).to.deep.equal(['rrrr', 'gggg', 'bbbb', 'wwww']);
    const stretched = (width) => [...'rgbw'].map((letter) => letter.repeat(width)).join('');
    for (const [animation, width] of Object.entries({ grow: 8, flat: 2 })) {
      await set(layer, { animation });
      expect([await row(system, 7), await row(system, 8)]).to.deep.equal([stretched(width), '']);
    }
    await set(layer, { animation: 'fade' });
    expectNear((await snapshot(system)).at(1, 1), [255, 0, 0, 128]);
  });

  it("plays a sheet's animation and a numbered series", async () => {
    const frame = (x) => ({ frame: { x, y: 0, w: 4, h: 4 } });
    const sheet = {
      frames: { f01: frame(0), f02: frame(4), f03: frame(8) },
      animations: { back: ['f03', 'f01'] },
      meta: { image: STRIP },
    };
    const url = `data:application/json,${encodeURIComponent(JSON.stringify(sheet))}`;
    const [, layer] = await sprite('fps="10"', `<particle-assets alias="hero" src="${url}"></particle-assets>`);
    expect(await set(layer, { src: 'hero', animation: 'back' })).to.equal('bbbb');
    expect(await set(layer, {}, 0.1)).to.equal('rrrr');
    expect(await set(layer, { src: 'f{02..03}', animation: undefined })).to.equal('gggg');
    expect(await set(layer, {}, 0.1)).to.equal('bbbb');
  });

  it('tiles, scrolls, and keeps the borders of a nine-slice', async () => {
    const [system, layer] = await sprite('pixelated width="20" height="8" tile tile-x="2"');
    expect(await row(system, 6)).to.equal('wwrrrrggggbbbbwwwwrr');
    expect(await set(layer, { tileSpeedX: 10 }, 0.1)).to.equal('wwwrrrrggggbbbbwwwwr');
    expect(await set(layer, { columns: 2, frame: 1 })).to.equal('wwwbbbbwwwwbbbbwwwwb');
    expect(await set(layer, { columns: 1, frame: 0, tile: false, slice: '0 4', width: 24 })).to.equal(
      'rrrrggggggggbbbbbbbbwwww',
    );
    expect(await set(layer, { width: 4 })).to.equal('rrww');
  });

  it('keeps the edges of a smooth sprite clean beside one that tiles its image', async () => {
    const [system] = await sprite('width="32"', `<sprite-layer src="${STRIP}" tile x="8" y="12"></sprite-layer>`);
    expect(await row(system)).to.match(/^r{7}.{18}w{7}$/);
  });

  it('follows object-fit, object-position and image-rendering', async () => {
    const [system, layer] = await sprite('width="16" height="8" style="object-fit: cover"');
    expect(await row(system)).to.include('?');
    system.style.imageRendering = 'pixelated';
    expect(await set(layer, {})).to.equal('ggggggggbbbbbbbb');
    layer.style.objectPosition = 'right';
    expect(await set(layer, {})).to.equal('bbbbbbbbwwwwwwww');
    layer.style.objectFit = 'contain';
    expect(await set(layer, { width: 20, height: 4 })).to.equal('....rrrrggggbbbbwwww');
  });

  it('uploads one texture for all the sprites of an image, and keeps it while one is left', async () => {
    const [system, layer] = await sprite('columns="4" frame="0"');
    const uploads = [];
    for (const [owner, name] of [
      [WebGL2RenderingContext.prototype, 'texImage2D'],
      [globalThis.GPUQueue?.prototype ?? {}, 'copyExternalImageToTexture'],
    ]) {
      const real = owner[name];
      owner[name] = function (...given) {
        if (given.some((value) => (value?.source ?? value) instanceof HTMLCanvasElement)) uploads.push(name);
        return real.apply(this, given);
      };
      afterTest(() => (owner[name] = real));
    }
    const copies = [1, 2].map((frame) => Object.assign(system.appendChild(layer.cloneNode()), { frame, x: 4 * frame }));
    expect(await set(layer, {})).to.equal('rrrrggggbbbb');
    layer.remove();
    expect(await set(copies[0], {})).to.equal('....ggggbbbb');
    expect(uploads).to.have.length(0);
    await set(copies[0], { src: stripes(16, 4, 'white') });
    expect(uploads).to.have.length(1);
  });

  it('names the cause of what it cannot show', async () => {
    const [, layer] = await sprite('columns="4" animations="walk: 0..3; far: 9"');
    for (const [values, cause] of [
      [{ animation: 'wlak' }, /Did you mean.*walk/i],
      [{ animation: 'far' }, /frame 9, but src has 4/],
      [{ animation: 'walk', frame: 4 }, /expected 0 to 3/],
      [{ frame: 0, animations: 'walk: 0 fast' }, /"fast" is not part of an animation/],
      [{ rect: '8 0 16 4' }, /outside the image, which is 16 × 4/],
      [{ src: 'a{1..999}.png' }, /256 images at most/],
      [{ src: 'data:image/png,' }, /didn't load/],
    ]) {
      await set(layer, values);
      expectErrors(cause);
    }
  });

  for (const [how, markup] of Object.entries({
    wraps: (layer) => `<particle-effect type="dissolve">${layer}</particle-effect>`,
    names: (layer) => `${layer}<particle-effect type="dissolve" for="sprite-layer"></particle-effect>`,
  }))
    it(`gives its place and pixels to an effect that ${how} it`, async () => {
      const layer = `<sprite-layer x="16" y="8" scale="2" flip="x" pixelated src="${STRIP}"></sprite-layer>`;
      const system = await mount(markup(layer), { width: 32, height: 16 });
      const effect = system.querySelector('particle-effect');
      const shown = async () => (await system.step(0), row(system, 8));
      const whole = 'wwwwwwwwbbbbbbbbggggggggrrrrrrrr';
      expect(await shown()).to.equal(whole);
      await effect.seek(0.001);
      expect(await shown()).to.equal('');
      const pieces = await snapshot(fragmentsOf(effect));
      [...'wbgr'].forEach((letter, i) => expectNear(pieces.at(4 + 8 * i, 8), COLORS[letter], 12));
      await effect.reset();
      expect(await shown()).to.equal(whole);
    });
});
