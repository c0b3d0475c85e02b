import { expect } from '@open-wc/testing';
import { didYouMean, nearest } from '../../src/values/suggest.ts';

describe('a suggestion', () => {
  const words = new Set(['drag', 'gravity', 'timeScale', 'x']);

  it('is one edit from a short word and two from a long one, in any case', () => {
    for (const word of ['darg', 'dra', 'drags', 'DRAB']) expect(nearest(word, words)).to.equal('drag');
    expect(nearest('garvty', words)).to.equal('gravity');
    expect(nearest('time-scale', words)).to.equal('timeScale');
  });

  it('prefers the closer candidate to the earlier', () => {
    expect(nearest('ease-ot', ['ease-in', 'ease-out'])).to.equal('ease-out');
  });

  it('is not made for a distant word', () => {
    for (const word of ['', 'q', 'drop', 'gravel', 'g'.repeat(1e6)]) expect(nearest(word, words)).to.equal(undefined);
  });

  it('reads as a sentence to append', () => {
    expect(didYouMean('darg', words)).to.equal(' Did you mean "drag"?');
    expect(didYouMean('wind', words)).to.equal('');
  });
});
