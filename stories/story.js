import * as library from '../elements/index.ts';
import { mountExample, parseExample, replayWhenComplete } from './example.js';
import { controlsOf, moduleOf } from './controls.js';

// A demo's own script is not bundled. It reaches this copy of the library through an import map.
globalThis.particleElements = library;
const shim = `export const { ${Object.keys(library).join(', ')} } = globalThis.particleElements;`;
const imports = { 'particle-elements': URL.createObjectURL(new Blob([shim], { type: 'text/javascript' })) };
document.head.append(
  Object.assign(document.createElement('script'), { type: 'importmap', textContent: JSON.stringify({ imports }) }),
);

const elementsIn = (example) =>
  [...example.querySelectorAll('*')].filter(({ localName }) => customElements.get(localName)?.tag);

function build(markup) {
  const stage = Object.assign(document.createElement('div'), { className: 'stage' });
  const example = parseExample(markup);
  const elements = elementsIn(example);
  // By then Storybook has put the stage in the page, where a demo's script will look for it.
  const mounted = new Promise((resolve) => setTimeout(resolve)).then(() => mountExample(example, stage));
  replayWhenComplete(stage);
  return { stage, elements, mounted };
}

/** A story with a group of controls for each element of a demo. The one that the demo is about comes first. */
export function storyOf({ title, markup, tag, module }) {
  const isSubject = (element) => element.localName === tag && (!module || moduleOf(element) === module);
  const controls = elementsIn(parseExample(markup))
    .flatMap((element, index) => {
      const category = `${index + 1}. ${element.localName} ${moduleOf(element) ?? ''}`;
      return controlsOf(element).map((control) => ({ ...control, index, category, first: isSubject(element) }));
    })
    .sort((a, b) => b.first - a.first);
  const byKey = (describe) =>
    Object.fromEntries(controls.map((control) => [`${control.name}-${control.index}`, describe(control)]));
  const initial = byKey(({ value }) => value);
  let shown;

  return {
    name: title,
    args: initial,
    argTypes: byKey(({ name, description, control, options, category }) => ({
      name,
      description,
      control,
      options,
      table: { category },
    })),
    // The same elements are kept while controls change, and so are their particles.
    render(args) {
      if (!shown?.stage.isConnected) shown = { ...build(markup), args: initial };
      for (const { name, index } of controls) {
        const [key, element] = [`${name}-${index}`, shown.elements[index]];
        if (args[key] === shown.args[key]) continue;
        if ([undefined, '', false].includes(args[key])) element.removeAttribute(name);
        else element.setAttribute(name, args[key]);
      }
      shown.args = { ...args };
      return shown.stage;
    },
    // Storybook waits for this, and shows what a demo's script throws.
    play: () => shown.mounted,
  };
}
