import { expect } from '@open-wc/testing';
import { camelCase, kebabCase } from '../../src/values/names.ts';

describe('a name', () => {
  it("converts between property and attribute as an element's dataset does", () => {
    for (const property of ['x', 'x2', 'cameraX', 'maxFps', 'restLengthScale']) {
      const element = document.createElement('div');
      element.dataset[property] = '';
      const attribute = element.attributes[0].name.slice('data-'.length);
      expect(kebabCase(property)).to.equal(attribute);
      expect(camelCase(attribute)).to.equal(property);
    }
  });
});
