import { expect, fixture } from '@open-wc/testing';
import { emulateMedia, executeServerCommand, sendMouse, setViewport } from '@web/test-runner-commands';
import { autoDetectRenderer, Graphics } from 'pixi.js';
import 'pixi.js/unsafe-eval';

async function screenshotPixels(element) {
  const png = await executeServerCommand('screenshot', element.getBoundingClientRect().toJSON());
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

describe('a page under test', () => {
  it('is visible and gets animation frames', async () => {
    expect(await new Promise(requestAnimationFrame)).to.be.below(await new Promise(requestAnimationFrame));
    expect(document.visibilityState).to.equal('visible');
  });

  it('can collect garbage', async () => {
    const reference = new WeakRef({});
    await globalThis.gc({ type: 'major', execution: 'async' });
    expect(reference.deref()).to.equal(undefined);
  });

  it('has Lit in production mode', async () => {
    const { ReactiveElement } = await import('lit');
    expect(ReactiveElement.enableWarning).to.equal(undefined);
  });

  it('shows what Pixi draws on its back end, also after a scroll', async () => {
    const renderer = await autoDetectRenderer({ preference: globalThis.BACKEND, width: 8, height: 4 });
    const holder = await fixture('<div style="padding: 2000px 0"></div>');
    holder.append(renderer.canvas);
    renderer.canvas.scrollIntoView();
    renderer.render(new Graphics().rect(0, 0, 8, 4).fill(0x00ff00));
    const { width, height, data } = await screenshotPixels(renderer.canvas);
    expect([renderer.name, width, height]).to.eql([globalThis.BACKEND, 8, 4]);
    expect([...data.slice(0, 4)]).to.eql([0, 255, 0, 255]);
    // pixi.js/unsafe-eval empties this method, so it has patched the same Pixi.
    expect(String(renderer._unsafeEvalCheck)).not.to.contain('throw');
    renderer.destroy();
  });

  it('takes mouse, viewport and media commands', async () => {
    await setViewport({ width: 400, height: 300 });
    await emulateMedia({ reducedMotion: 'reduce' });
    const moved = new Promise((resolve) => addEventListener('pointermove', resolve, { once: true }));
    await sendMouse({ type: 'move', position: [12, 34] });
    expect(await moved).to.include({ clientX: 12, clientY: 34 });
    expect([innerWidth, innerHeight]).to.eql([400, 300]);
    expect(matchMedia('(prefers-reduced-motion: reduce)').matches).to.equal(true);
  });
});
