import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { afterTest, mount, next, place, rendered, renderer } from '../elements/mount.js';
import { expectNear } from '../render/pixels.js';

const follower = (follow) => `<particle-emitter follow="${follow}" rate="60" speed="0"></particle-emitter>`;
const LINK = '<a href="#followed" style="display: block; width: 100px; height: 100px"></a>';

async function newest(system) {
  await system.step(0.1);
  const { x, y } = (await system.getParticles()).at(-1);
  return [x, y];
}

const moveTo = (x, y) => Promise.all([next(window, 'pointermove'), sendMouse({ type: 'move', position: [x, y] })]);

async function expectLinkWorks(system) {
  afterTest(() => (location.hash = ''));
  await rendered();
  await sendMouse({ type: 'click', position: [30, 40] });
  await rendered();
  expect(location.hash).to.equal('#followed');
  expectNear(await newest(system), [30, 40], 0.01);
}

describe('the mouse', () => {
  afterEach(() => resetMouse());

  for (const [name, attributes] of [
    ['fullscreen', 'fullscreen'],
    ['fullscreen and over', 'fullscreen over'],
    ['placed absolutely', 'style="position: absolute; inset: 0"'],
    ['fixed', 'style="position: fixed; inset: 0; z-index: 9"'],
  ]) {
    it(`follows a link through an empty system that is ${name}, and still moves its emitter`, async () => {
      const markup = `${LINK}<particle-system paused ${attributes}>${follower('pointer')}</particle-system>`;
      const system = place(markup, renderer).lastChild;
      await system.ready;
      await expectLinkWorks(system);
      expect(document.elementsFromPoint(30, 40)).not.to.include(system);
    });
  }

  for (const over of [false, true]) {
    const wrap = (content) =>
      mount(`<particle-system paused over="${over}">${follower('pointer')}${content}</particle-system>`);
    const where = over ? 'under' : 'over';

    it(`follows a wrapped link ${where} the particles`, async () => expectLinkWorks(await wrap(LINK)));

    it(`selects wrapped text ${where} the particles`, async () => {
      const system = await wrap('<div style="font: 16px/20px monospace">snow</div>');
      await moveTo(1, 10);
      await sendMouse({ type: 'down' });
      await moveTo(90, 10);
      await sendMouse({ type: 'up' });
      expect(String(getSelection())).to.equal('snow');
      expectNear(await newest(system), [90, 10], 0.01);
    });
  }

  it('is felt through a cover that stops its events', async () => {
    const system = await mount(follower('pointer'));
    const cover = place('<div style="position: fixed; inset: 0"></div>');
    cover.addEventListener('pointermove', (event) => event.stopPropagation());
    await sendMouse({ type: 'move', position: [20, 70] });
    await rendered();
    expectNear(await newest(system), [20, 70], 0.01);
  });
});

describe('in a shadow root, in a parent that is scaled and scrolled', () => {
  afterEach(() => resetMouse());

  /** The world's (x, y) is at (2x, 2(y − 30)) in the window. */
  async function nest(follow) {
    const holder = place(
      `<div style="scale: 2; transform-origin: 0 0; width: 150px; height: 60px; overflow: hidden"><div><template shadowrootmode="open">
        <particle-system paused style="width: 100px; height: 200px">${follower(follow)}
          <i class="mark" style="position: absolute; left: 60px; top: 40px; width: 10px; height: 20px"></i>
        </particle-system></template></div></div><i class="mark">A namesake outside</i>`,
      renderer,
    );
    const scroller = holder.firstChild;
    const system = scroller.firstChild.shadowRoot.querySelector('particle-system');
    await system.ready;
    scroller.scrollTop = 30;
    await rendered();
    return { system, scroller };
  }

  it('the pointer is placed in the world, also when the parent scrolls under it', async () => {
    const { system, scroller } = await nest('pointer');
    await moveTo(80, 50);
    expectNear(await newest(system), [40, 55], 0.01);
    scroller.scrollTop = 70;
    await rendered();
    expectNear(await newest(system), [40, 95], 0.01);
  });

  it('a selector finds the element of that root, at its unscaled place', async () => {
    expectNear(await newest((await nest('.mark')).system), [65, 50], 0.01);
  });
});
