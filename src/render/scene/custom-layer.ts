import {
  AlphaMaskPipe,
  Container,
  Graphics,
  Matrix,
  Mesh,
  MeshGeometry,
  Rectangle,
  Sprite,
  StencilMaskPipe,
  Text,
  Texture,
  VideoSource,
  extensions,
} from 'pixi.js';
import 'pixi.js/graphics';
import 'pixi.js/text';
import type { Part } from '../../modules/base/part.ts';
import type { Box } from '../../program/space.ts';
import { SceneNode } from '../../simulation/scene/scene-node.ts';
import { resolve } from '../../trace/resources.ts';
import { leavesOf } from '../../values/inspect.ts';
import type { ParameterTable } from '../../values/parameter.ts';
import { classes } from '../layer-stack.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { SceneView, colorOf } from './scene-view.ts';

// dist/ starts without them, and a script may give its containers masks.
extensions.add(AlphaMaskPipe, StencilMaskPipe);

/** The whole of Pixi's namespace would keep a bundler from leaving any of it out. */
const pixi = { Container, Graphics, Matrix, Mesh, MeshGeometry, Rectangle, Sprite, Text, Texture, VideoSource };

export interface LayerContext {
  /** Classes of the copy of Pixi that draws it. */
  readonly pixi: typeof pixi;
  /** Its top left is (0, 0). What is in it is destroyed with it. */
  readonly container: Container;
  /** Asks for a frame, as when something has loaded. */
  redraw(): void;
}

export interface LayerState extends Box {
  /** Seconds for which it has not been paused. */
  readonly time: number;
  /** Its own parameters. A colour is `[r, g, b, a]` from 0 to 1, and a vector is `[x, y]`. */
  readonly values: Readonly<Record<string, unknown>>;
}

export interface LayerPainter {
  /** Called before each frame. It returns true to ask for another. */
  draw?(state: LayerState): boolean | void;
  destroy?(): void;
}

export interface LayerDefinition {
  readonly params?: ParameterTable;
  /** Its natural size. */
  readonly width?: number;
  readonly height?: number;
  /** Called for each element, and again after a lost context. */
  create(context: LayerContext): LayerPainter | void;
}

function valueOf(part: Part, name: string, box: Box): unknown {
  const parameter = part.table[name];
  if (parameter.kind === 'color') return colorOf(part, name);
  if (parameter.kind === 'vector')
    return part.value<'vector'>(name)?.map((value, i) => resolve(leavesOf(value)[0], i ? 'y' : 'x', box));
  if (parameter.kind !== 'number') return part.value(name);
  const quantity = part.quantity(name);
  return quantity && resolve(quantity, parameter.axis, box);
}

/** Has layer stacks draw a tag by a user's definition. */
export function addCustomLayer(tag: string, { params = {}, width = 0, height = 0, create }: LayerDefinition): void {
  class CustomView extends SceneView {
    busy = false;
    readonly #inner = this.content.addChild(new Container());
    #painter?: LayerPainter;

    load(part: Part): undefined {
      this.measured(SceneNode.of(part), width, height);
    }

    override destroy(): void {
      try {
        this.#painter?.destroy?.();
      } catch (error) {
        reportError(error);
      }
      super.destroy();
    }

    protected draw(node: SceneNode, frame: DrawState): void {
      const { part, contentBox: size, shownTime: time } = node;
      this.#inner.position.set(size.x, size.y);
      this.load(part);
      this.busy = false;
      try {
        if (!this.#painter) {
          // One that throws is not tried again.
          this.#painter = {};
          this.#painter = create({ pixi, container: this.#inner, redraw: frame.wake }) ?? {};
        }
        const values = Object.fromEntries(Object.keys(params).map((name) => [name, valueOf(part, name, size)]));
        this.busy =
          this.#painter.draw?.({ width: size.width, height: size.height, time, values }) === true && !node.paused;
      } catch (error) {
        frame.fail(part, '', `its script threw: ${(error as Error)?.message ?? error}`);
      }
    }
  }
  classes.set(tag, CustomView);
}
