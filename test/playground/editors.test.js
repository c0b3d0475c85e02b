import { CompletionContext } from '@codemirror/autocomplete';
import { htmlLanguage } from '@codemirror/lang-html';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { expect, fixture, html, oneEvent, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { describeElement, joinValue, parseValue, presets, splitValue, tags } from '../../elements/catalog.ts';
import { complete } from '../../playground/code/complete.ts';
import { diagnose } from '../../playground/code/diagnose.ts';
import '../../playground/code/index.ts';
import { convert, formsOf } from '../../playground/inspector/forms.ts';
import '../../playground/inspector/index.ts';
import { readStops, writeStops } from '../../playground/inspector/stops.ts';
import { holds } from '../property.js';

const PATIENT = { timeout: 25_000, interval: 10 };
const press = (key) => sendKeys({ press: key });

describe('a value taken apart', () => {
  const length = { kind: 'number', unit: 'px', help: '' };
  const leaf = fc
    .tuple(fc.integer({ min: -400, max: 400 }), fc.constantFrom('', 'px', '%', ' PX'))
    .map(([n, unit]) => n / 4 + unit);
  const range = fc.tuple(leaf, leaf).map((ends) => ends.join('..'));
  const choice = fc
    .array(fc.oneof(leaf, range, fc.constant('(1 -> 2 ease)')), { minLength: 2, maxLength: 3 })
    .map((list) => list.join('|'));
  const stop = fc.tuple(
    fc.oneof(leaf, range, choice),
    fc.constantFrom(0, 0, 1, 2),
    fc.constantFrom('', '', ' ease-in', ' linear', ' steps(3, start)'),
  );
  const curve = fc
    .array(stop, { minLength: 2, maxLength: 6 })
    .map((stops) =>
      stops
        .map(
          ([value, way, easing], i) =>
            value + ['', ` @${i * 15 + 5}%`, ` @${(i * 15 + 5) / 100}`][way] + (i ? easing : ''),
        )
        .join('->'),
    );
  const named = fc
    .tuple(fc.oneof(leaf, range, choice, curve), fc.constantFrom('', ' $Big'))
    .map((words) => words.join(''));

  it('means the same when put together', () =>
    holds(150, named, (text) => {
      expect(parseValue(length, joinValue(splitValue(length, text)))).to.eql(parseValue(length, text));
    }));

  it('is spelled as before when its stops are read and written', () =>
    holds(100, curve, (text) => {
      expect(writeStops(readStops(length, text))).to.equal(joinValue(splitValue(length, text)));
    }));

  it('keeps the value, position and easing of the other stops when one is removed', () =>
    holds(100, curve, fc.nat(), (text, n) => {
      const stops = readStops(length, text);
      fc.pre(stops.length > 2);
      const index = n % stops.length;
      const before = parseValue(length, text).stops.toSpliced(index, 1);
      parseValue(length, writeStops(stops.toSpliced(index, 1))).stops.forEach(({ at, value, easing }, i) => {
        expect(at).to.be.closeTo(before[i].at, 1e-4);
        expect(value).to.eql(before[i].value);
        if (i) expect(easing).to.eql(before[i].easing);
      });
    }));

  it('can be switched to each form, for every parameter', () => {
    const tables = tags.map(describeElement).flatMap((info) => [info, ...info.modules]);
    for (const parameter of new Set(tables.flatMap(({ parameters }) => Object.values(parameters)))) {
      for (const form of formsOf(parameter)) {
        expect(parseValue(parameter, convert(parameter, '', form)).form, parameter.help).to.equal(form);
      }
    }
  });
});

describe('<pg-inspector>', () => {
  afterEach(() => resetMouse());

  async function inspect(tag, values, filter = '') {
    const edits = [];
    const inspector = await fixture(
      html`<pg-inspector
        style="width: 320px"
        .tag=${tag}
        .values=${values}
        @pg-edit=${({ detail }) => edits.push(detail)}
      ></pg-inspector>`,
    );
    const find = async (selector) => {
      await waitUntil(() => inspector.shadowRoot.querySelector(selector), selector, PATIENT);
      return inspector.shadowRoot.querySelector(selector);
    };
    const labelled = (label) => find(`[aria-label="${label}"]`);
    const choose = async (label, value, type = 'change') =>
      Object.assign(await labelled(label), { value }).dispatchEvent(new Event(type));
    await choose('Filter attributes', filter, 'input');
    await inspector.updateComplete;
    const names = () => [...inspector.shadowRoot.querySelectorAll('pg-field')].map(({ name }) => name);
    return { inspector, edits, find, labelled, choose, names, last: () => edits.at(-1).value };
  }

  it('shows set and common attributes, and finds the folded ones by a filter', async () => {
    const { inspector, names, choose } = await inspect('particle-emitter', { mass: '2' });
    expect(names()).to.include.members(['shape', 'rate', 'mass']).and.not.include('inherit-color');
    await choose('Filter attributes', 'inherit', 'input');
    await inspector.updateComplete;
    expect(names().slice(0, 2)).to.eql(['inherit-velocity', 'inherit-color']);
  });

  it('moves one end of a range by the keyboard, in its unit', async () => {
    const { edits, labelled } = await inspect('particle-emitter', { lifetime: '100..900ms $old' });
    (await labelled('lifetime from')).focus();
    await press('ArrowRight');
    expect(edits).to.eql([false, true].map((final) => ({ name: 'lifetime', value: '200..900ms $old', final })));
  });

  it('ends a drag of a slider with a final edit, even one that comes back to its start', async () => {
    const { edits, labelled } = await inspect('particle-emitter', { opacity: '0..1' }, 'opacity');
    const { left, right, top, height } = (await labelled('opacity to')).getBoundingClientRect();
    const moveTo = (x) => sendMouse({ type: 'move', position: [x, top + height / 2].map(Math.round) });
    await moveTo(right - 3);
    await sendMouse({ type: 'down' });
    await moveTo(left);
    await moveTo(right);
    await sendMouse({ type: 'up' });
    await waitUntil(() => edits.at(-1).final, 'no final edit', PATIENT);
    expect(edits.map(({ value }) => value)).to.eql(['0..0', '0..1', '0..1']);
  });

  it('sends typed text once it parses, shows why it does not, and goes back on Escape', async () => {
    const { edits, find } = await inspect('particle-emitter', {});
    (await find('#value-lifetime')).focus();
    await sendKeys({ type: '3k' });
    expect(edits).to.eql([{ name: 'lifetime', value: '3', final: false }]);
    expect((await find('#problem-lifetime')).textContent).to.contain('"3k" is not a time');
    await press('Escape');
    expect(edits.at(-1)).to.eql({ name: 'lifetime', value: null, final: true });
  });

  it('drags a stop of a curve, with one final edit', async () => {
    const { edits, find, labelled } = await inspect(
      'particle-emitter',
      { opacity: '0 -> 100% -> 0 ease-out' },
      'opacity',
    );
    await labelled('opacity stop 2');
    const { left, top, width, height } = (await find('.track')).getBoundingClientRect();
    const moveTo = (x, y) =>
      sendMouse({ type: 'move', position: [left + x * width, top + y * height].map(Math.round) });
    await moveTo(0.5, 0);
    await sendMouse({ type: 'down' });
    await moveTo(0.2, 0.5);
    await sendMouse({ type: 'up' });
    expect(edits.filter(({ final }) => final)).to.eql([
      { name: 'opacity', value: '0 -> 50% @20% -> 0 ease-out', final: true },
    ]);
  });

  it('edits a gradient and keeps its other stops as typed', async () => {
    const { labelled, choose, last } = await inspect('particle-emitter', {
      color: 'red -> blue -> var(--Brand) | gold',
    });
    (await labelled('Add a stop to color')).click();
    expect(last()).to.equal('red -> #800080 @25% -> blue @50% -> var(--Brand) | gold');
    await choose('color stop 2 value alpha', '20');
    expect(last()).to.equal('red -> #80008033 @25% -> blue @50% -> var(--Brand) | gold');
    (await labelled('color stop 2')).focus();
    await press('Delete');
    expect(last()).to.equal('red -> blue @50% -> var(--Brand) | gold');
  });

  it('loses nothing by a switch of form and back', async () => {
    const { choose, last } = await inspect('particle-emitter', { size: '4px -> 18 @20% -> 0 $big' });
    await choose('size form', 'constant');
    expect(last()).to.equal('4px $big');
    await choose('size form', 'curve');
    expect(last()).to.equal('4px -> 18 @20% -> 0 $big');
  });

  it('removes what the new module lacks or would refuse', async () => {
    const { edits, choose } = await inspect('force-field', {
      type: 'vortex',
      id: 'a',
      x: '9',
      pull: '3',
      strength: '-5',
    });
    await choose('type', 'drag');
    expect(edits).to.eql([
      { name: 'pull', value: null, final: false },
      { name: 'strength', value: null, final: false },
      { name: 'type', value: 'drag', final: true },
    ]);
  });
});

describe('<pg-code>', () => {
  function stateOf(doc) {
    const state = EditorState.create({ doc, extensions: htmlLanguage });
    ensureSyntaxTree(state, doc.length, Infinity);
    return state.update().state;
  }
  const faults = (doc) => diagnose(stateOf(doc)).map(({ from, to, message }) => `${doc.slice(from, to)}: ${message}`);
  const offers = (text) =>
    complete(new CompletionContext(stateOf(text.replace('^', '')), text.indexOf('^'), true))?.options.map(
      ({ label }) => label,
    ) ?? [];

  async function edit(markup) {
    const sent = [];
    const code = await fixture(
      html`<pg-code .markup=${markup} @pg-markup=${({ detail }) => sent.push(detail.markup)}></pg-code>`,
    );
    code.focus();
    return { code, sent, view: EditorView.findFromDOM(code.shadowRoot.querySelector('.cm-editor')) };
  }

  it('finds no fault in any preset', () => {
    expect(presets.flatMap(({ markup }) => faults(markup))).to.eql([]);
  });

  it('marks each fault where it is', () => {
    for (const [markup, fault] of [
      ['<particle-trail></particle-trail>', /^particle-trail: .*Did you mean "particle-trails"/],
      ['<force-field strenth="1"></force-field>', /^strenth: .*Did you mean "strength"/],
      ['<force-field type="drag" pull="1"></force-field>', /^pull: .*that is for vortex/],
      ['<particle-emitter size="1 -&gt; 2" lifetime="3kg"></particle-emitter>', /^"3kg": "3kg" is not a time/],
      ['<particle-system><particle-emitter></particle-system>', /^particle-emitter: .*isn't closed/],
      ['<particle-system><force-field /></particle-system>', /^force-field: "\/>" doesn't close/],
      ['<particle-system></force-field></particle-system>', /^<\/force-field>: .*closes nothing/],
      ['<particle-system> oops </particle-system>', /^oops: Only a <text-layer>/],
      ['<particle-system zoom="2></particle-system>', /^particle-system: .*closing quote/],
    ]) {
      expect(faults(markup), markup).to.have.length(1);
      expect(faults(markup)[0]).to.match(fault);
    }
  });

  it("offers tags, the present module's attributes, and keywords", () => {
    expect(offers('<particle-system><for^</particle-system>')).to.include('force-field');
    expect(offers('<force-field type="vortex" ^'))
      .to.include('pull')
      .and.not.include('type')
      .and.not.include('damping');
    expect(offers('<force-field da^ type="spring"></force-field>')).to.include('damping');
    expect(offers('<particle-boundary mode="^"></particle-boundary>')).to.eql(['bounce', 'wrap', 'kill']);
    expect(offers('<particle-emitter size="1 -> 0 ea^"></particle-emitter>')).to.include('ease-out');
    expect(offers('<text-layer>some wo^</text-layer>')).to.eql([]);
  });

  it('reports typing, broken or not, and shows its fault', async () => {
    const { code, sent } = await edit('');
    await sendKeys({ type: '<zz' });
    await waitUntil(() => sent.at(-1) === '<zz', 'no event', PATIENT);
    await waitUntil(
      () => /no element <zz>/.test(code.shadowRoot.querySelector('[role=status]').textContent),
      'no fault',
      PATIENT,
    );
  });

  it('steps over a closing quote that is typed again', async () => {
    const { code, view } = await edit('<force-field x="1"');
    view.dispatch({ selection: { anchor: 17 } });
    await sendKeys({ type: '">' });
    expect(code.markup).to.equal('<force-field x="1"></force-field>');
  });

  it('keeps the cursor and is silent when given markup, and flushes only what was typed', async () => {
    const { code, sent, view } = await edit('<a b="1">\nxy');
    view.dispatch({ selection: { anchor: 11 } });
    code.markup = '<a b="100">\nxy';
    code.flush();
    view.dispatch(view.state.replaceSelection('-'));
    code.flush();
    code.flush();
    expect(sent).to.eql(['<a b="100">\nx-y']);
  });

  it('leaves undo to its host, and lets Tab out', async () => {
    const { code } = await edit('');
    const next = await fixture(html`<button>Next</button>`);
    await sendKeys({ type: '1' });
    await sendKeys({ down: 'Control' });
    const heard = oneEvent(document, 'keydown');
    await press('z');
    await sendKeys({ up: 'Control' });
    expect(await heard).to.include({ key: 'z', defaultPrevented: false });
    expect(code.markup).to.equal('1');
    // The list of faults is a stop on the way, once it has appeared.
    for (let stops = 0; stops < 3 && document.activeElement !== next; stops++) await press('Tab');
    expect(document.activeElement === next).to.equal(true);
  });
});
