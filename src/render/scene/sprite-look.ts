import { compose, rotation, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import type { Part } from '../../modules/base/part.ts';
import type { Pose } from '../../modules/scene/sprite-animations.ts';
import type { Box } from '../../program/space.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { Timeline } from '../../simulation/scene/sprite-timeline.ts';
import { lengthOf, pairOf } from './css-lengths.ts';
import type { SpriteBeat } from './sprite-frames.ts';

/** A stretch of a frame along one axis, and the stretch of the box that it covers. */
export type Span = readonly [from: number, length: number, to: number, size: number];

/** How `object-fit` scales a picture, or nothing where it fills the box. */
export function fitScale(fit: string, across: number, down: number): number | undefined {
  const contain = Math.min(across, down);
  return { contain, cover: Math.max(across, down), none: 1, 'scale-down': Math.min(1, contain) }[fit];
}

/** What a sprite shows. Its controller writes it, and its view and any effect on it read it. It outlives both. */
export class SpriteLook {
  static of(part: Part): SpriteLook {
    if (!part.objects.has('sprite')) part.objects.set('sprite', new SpriteLook());
    return part.objects.get('sprite') as SpriteLook;
  }

  timeline?: Timeline<SpriteBeat>;
  /** The animation's name, and the node's time when it began. */
  name?: string;
  start = 0;
  /** The last turn that has sounded, and whether the end has been told. */
  turn = -1;
  ended = false;
  /** The beat that `frame` holds. */
  held?: number;
  slice?: readonly number[];
  fit = 'fill';
  position = '50% 50%';
  pixelated = false;
  /** While an effect stands in for it. */
  concealed = false;

  indexAt({ shownTime }: SceneNode): number {
    return this.held ?? this.timeline?.indexOf(this.timeline.turnAt(Math.max(0, shownTime - this.start))) ?? 0;
  }

  /** From the picture's box to the layer's, and the picture's opacity. */
  poseAt({ shownTime, pivot }: SceneNode): [Matrix, number] {
    const timeline = this.timeline!;
    const pose: Pose =
      this.held === undefined ? timeline.poseAt(Math.max(0, shownTime - this.start)) : timeline.beats[this.held].pose;
    const [x, y, angle, scaleX, scaleY, opacity] = pose;
    const matrix = compose(
      translation(pivot[0] + x, pivot[1] + y),
      rotation(angle),
      scaling(scaleX, scaleY),
      translation(-pivot[0], -pivot[1]),
    );
    return [matrix, Math.min(1, Math.max(0, opacity))];
  }

  /** The columns and the rows of the rectangles that put a frame in the box. */
  spans({ contentBox: box, part }: SceneNode, frame: Box): Span[][] {
    const sides = [
      [frame.width, box.width],
      [frame.height, box.height],
    ];
    const spans = this.slice ? sliced(sides, this.slice, part.quantity('tileScale')!.amount) : this.#fitted(sides);
    return spans.map((axis, i) =>
      axis
        .filter(([, length, , covered]) => length > 0 && covered > 0)
        .map(([from, length, to, covered]): Span => [from, length, to + (i ? box.y : box.x), covered]),
    );
  }

  /** Where the corner of a tile is, within one tile of the box's, and the tiles' scale. */
  tiling(node: SceneNode, frame: Box): [number, number, number] {
    const number = (name: string): number => node.number(name, node.contentBox)!;
    const scale = number('tileScale');
    return [
      (number('tileX') + number('tileSpeedX') * node.shownTime) % (frame.width * scale),
      (number('tileY') + number('tileSpeedY') * node.shownTime) % (frame.height * scale),
      scale,
    ];
  }

  #fitted(sides: number[][]): Span[][] {
    const fit = fitScale(this.fit, sides[0][1] / sides[0][0], sides[1][1] / sides[1][0]);
    const position = pairOf(this.position);
    return sides.map(([natural, box], axis) => {
      const scale = fit ?? box / natural;
      const offset = lengthOf(position[axis] ?? '50%', box - natural * scale);
      const [start, end] = [Math.max(0, offset), Math.min(box, offset + natural * scale)];
      return [[(start - offset) / scale, (end - start) / scale, start, end - start]];
    });
  }
}

/** Where the borders don't fit, all shrink alike: CSS Backgrounds 3, border-image-width. */
function sliced(sides: number[][], [top, right, bottom, left]: readonly number[], scale: number): Span[][] {
  const borders = [
    [left, right],
    [top, bottom],
  ].map((pair, axis) => pair.map((width) => Math.min(width, sides[axis][0])));
  const factor = Math.min(scale, ...sides.map(([, box], axis) => box / (borders[axis][0] + borders[axis][1])));
  return sides.map(([natural, box], axis) => {
    const [near, far] = borders[axis];
    return [
      [0, near, 0, near * factor],
      [near, natural - near - far, near * factor, box - (near + far) * factor],
      [natural - far, far, box - far * factor, far * factor],
    ];
  });
}
