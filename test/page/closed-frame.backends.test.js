import { expect } from '@open-wc/testing';
import { mount, rendered } from '../elements/mount.js';
import { snapshot } from '../render/pixels.js';

const SYSTEM = '<particle-system paused background="red"></particle-system>';

describe('when an iframe that a system was moved to is removed', () => {
  for (const draws of [true, false])
    it(`the page's systems go on, ${draws ? 'after that one has drawn there' : 'even if the context ends with it'}`, async () => {
      const moved = await mount(SYSTEM);
      await rendered();
      // Alone and visible, it now shows the context's own canvas.
      await moved.step(0);
      const iframe = document.createElement('iframe');
      moved.before(iframe);
      iframe.contentDocument.body.append(draws ? moved : moved.shadowRoot.querySelector('canvas'));
      if (draws) await moved.step(0);
      iframe.remove();
      moved.remove();
      const system = await mount(SYSTEM);
      await rendered();
      expect((await snapshot(system)).at(1, 1)).to.eql([255, 0, 0, 255]);
    });
});
