import { expect } from '@open-wc/testing';
import { expectErrors, mount, next } from './mount.js';
import { holdTimers } from './timers.js';

const dot = (color, style = '') =>
  `<particle-emitter burst="1" lifetime="infinite" color="${color}" style="${style}"></particle-emitter>`;

/** What the page paints for an opaque colour, as hex, where `element` is. */
function painted(element, css) {
  const probe = element.appendChild(document.createElement('span'));
  probe.style.color = css;
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  pen.fillStyle = getComputedStyle(probe).color;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

describe("a colour of the page's", () => {
  it('is what CSS gives there, in any notation', async () => {
    const system = await mount(dot('red', 'color-scheme: dark; color: teal; --a: navy'));
    const emitter = system.firstElementChild;
    for (const css of [
      'contrast-color(black)',
      'color-mix(in oklab, canvas, red)',
      'color-mix(in srgb, currentcolor 30%, contrast-color(white))',
      'rgb(from var(--a) b g r)',
      'oklch(from orange l c calc(h + 90))',
      'light-dark(red, lime)',
      'color(display-p3 0.2 0.6 0.4)',
      'lab(50 40 30)',
      'canvas',
      'field',
      'buttonborder',
      'linktext',
      'var(--none, var(--a))',
    ]) {
      emitter.color = css;
      const [{ color }] = await system.getParticles();
      expect(color, css).to.equal(painted(emitter, css));
    }
  });

  it('names a variable that is not defined, and takes its value once it is', async () => {
    const error = next(window, 'particle-error');
    const system = await mount(dot('gold -> var(--Brand)'));
    await error;
    const [{ attribute }] = expectErrors(/the variable --Brand is not defined/);
    expect(attribute).to.equal('color');
    system.firstElementChild.color = 'var(--Brand)';
    system.style.setProperty('--Brand', 'red');
    await system.step(0);
    expect((await system.getParticles())[0].color).to.equal('#ff0000');
  });

  it('says what a variable holds where that is no colour', async () => {
    const error = next(window, 'particle-error');
    await mount('<particle-system paused background="var(--night)" style="--night: 0 0 90"></particle-system>');
    await error;
    expectErrors(/background="var\(--night\)".*--night is "0 0 90"/);
  });

  it('says nothing of a variable that a script defines as the page starts, or of a transparent one', async () => {
    const runOut = holdTimers();
    const system = await mount(dot('var(--late) | var(--clear) | var(--none, red)', '--clear: transparent'));
    await import('../../elements/base/color-warning.ts');
    system.style.setProperty('--late', 'red');
    await runOut();
    expectErrors();
  });
});
