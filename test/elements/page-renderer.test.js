import { expect } from '@open-wc/testing';
import '../../elements/index.ts';
import { snapshot } from '../render/pixels.js';
import { liveGpus } from './complaints.js';
import { afterTest, place } from './page.js';

const SYSTEM = '<particle-system paused background="red" style="width: 4px; height: 4px"></particle-system>';

describe('with no <particle-renderer>', () => {
  it('the 2D painter draws where the browser gives no WebGL2 context', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    afterTest(() => (HTMLCanvasElement.prototype.getContext = getContext));
    // A canvas that has a context of one kind refuses any other.
    HTMLCanvasElement.prototype.getContext = function (...args) {
      getContext.call(this, '2d');
      return getContext.apply(this, args);
    };
    const system = place(`<particle-renderer>${SYSTEM}</particle-renderer>`).querySelector('particle-system');
    expect((await snapshot(system)).at(1, 1)).to.eql([255, 0, 0, 255]);
    expect(system.activeBackend).to.equal('canvas');
  });

  it('systems share one context, made on demand', async () => {
    expect(liveGpus()).to.eql([]);
    const pictures = await Promise.all([...place(SYSTEM.repeat(3)).children].map(snapshot));
    for (const pixels of pictures) expect(pixels.at(1, 1)).to.eql([255, 0, 0, 255]);
    expect(liveGpus()).to.have.length(1);
  });
});
