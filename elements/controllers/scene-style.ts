import type { Colors } from '../../src/modules/base/part.ts';
import type { Box } from '../../src/program/space.ts';
import { CORNERS, lengthOf, pairOf } from '../../src/render/scene/css-lengths.ts';
import type { BoxStyle } from '../../src/simulation/scene/scene-node.ts';

const SIDES = ['top', 'right', 'bottom', 'left'];

function colorOf(css: string, colors: Colors): readonly number[] {
  const numbers = /^rgba?\((.*)\)$/.exec(css)?.[1].split(',').map(Number);
  return numbers ? [numbers[0] / 255, numbers[1] / 255, numbers[2] / 255, numbers[3] ?? 1] : colors.resolve(css);
}

/** Radii that would overlap shrink together: CSS Backgrounds 3, "Overlapping curves". */
function radiiOf(style: CSSStyleDeclaration, { width, height }: Box): number[] {
  const r = CORNERS.flatMap((corner) => {
    const [across, down = across] = pairOf(style.getPropertyValue(`border-${corner}-radius`));
    return [lengthOf(across, width), lengthOf(down, height)];
  });
  const fits = [width / (r[0] + r[2]), width / (r[4] + r[6]), height / (r[1] + r[7]), height / (r[3] + r[5])];
  const scale = Math.min(1, ...fits.filter((fit) => fit >= 0));
  return r.map((radius) => radius * scale);
}

/** What a layer must paint for its element, which is unseen. `padded`: its picture is inside its padding too. */
export function readStyle(style: CSSStyleDeclaration, size: Box, colors: Colors, padded: boolean): BoxStyle {
  const background = colorOf(style.backgroundColor, colors);
  const widths = SIDES.map((side) => parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0);
  const paints = background[3] > 0 || widths.some(Boolean);
  const clips = style.overflow !== 'visible';
  return {
    paints,
    clips,
    background,
    widths,
    insets: SIDES.map((side, i) => widths[i] + (padded ? lengthOf(style.getPropertyValue(`padding-${side}`), 0) : 0)),
    colors: SIDES.map((side, i) =>
      widths[i] ? colorOf(style.getPropertyValue(`border-${side}-color`), colors) : [0, 0, 0, 0],
    ),
    radii: radiiOf(style, size),
    opacity: style.visibility === 'visible' ? +style.opacity : 0,
  };
}

/** Whether CSS makes a box of an element: it has a look, or lays out what is in it. */
export function isStyled(element: Element): boolean {
  const { display, backgroundColor, borderStyle, overflow, padding } = getComputedStyle(element);
  return (
    /flex|grid/.test(display) ||
    backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    borderStyle !== 'none' ||
    overflow !== 'visible' ||
    padding !== '0px'
  );
}

/** An unseen child that takes on its host's look by a transition, which tells of a change by any rule or theme. */
export function createProbe(onChange: () => void): HTMLElement {
  const probe = document.createElement('div');
  probe.style.cssText = `position: absolute; inset: 0 auto auto 0; pointer-events: none; background-color: inherit;
    border-color: inherit; border-radius: inherit; opacity: inherit; transition: all 1ms`;
  for (const type of ['transitionrun', 'transitionstart', 'transitionend', 'transitioncancel']) {
    probe.addEventListener(type, (event) => {
      event.stopPropagation();
      onChange();
    });
  }
  return probe;
}
