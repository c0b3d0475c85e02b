import { expect } from '@open-wc/testing';
import '../../elements/index.ts';
import { snapshot } from '../render/pixels.js';
import { expectErrors, liveGpus } from './complaints.js';
import { afterTest, place } from './page.js';

const SYSTEM = '<particle-system paused background="red" style="width: 4px; height: 4px"></particle-system>';

describe('with no <particle-renderer>', () => {
  it('ready rejects, with the cause, where the browser gives no context', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    afterTest(() => (HTMLCanvasElement.prototype.getContext = getContext));
    // A canvas that has a context of one kind refuses any other.
    HTMLCanvasElement.prototype.getContext = function (...args) {
      getContext.call(this, '2d');
      return getContext.apply(this, args);
    };
    const system = place(SYSTEM).firstChild;
    expect(await system.ready.catch(String)).to.match(/no WebGL2 context/);
    expectErrors(/no WebGL2 context/);
  });

  it('systems share one context, made on demand', async () => {
    expect(liveGpus()).to.eql([]);
    const pictures = await Promise.all([...place(SYSTEM.repeat(3)).children].map(snapshot));
    for (const pixels of pictures) expect(pixels.at(1, 1)).to.eql([255, 0, 0, 255]);
    expect(liveGpus()).to.have.length(1);
  });
});
