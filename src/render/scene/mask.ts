import { CanvasSource, Container, Matrix as PixiMatrix, RenderTexture } from 'pixi.js';
import { IDENTITY, compose, scaling, translation, type Matrix } from '../../kernel/matrix.ts';
import { vec2 } from '../../kernel/vec2.ts';
import type { Area } from '../../program/space.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import { FrameFinder } from '../../textures/frame-finder.ts';
import type { Picture } from '../../textures/frames.ts';
import type { Images } from '../../textures/images.ts';
import type { Gpu } from '../backends/gpu.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { densityFor, sizeFor } from '../layers/offscreen.ts';
import type { GraphMesh } from '../shaders/graph-mesh.ts';
import { QUAD_AREA, across, createQuad } from '../shaders/quad.ts';

/** The first of six settings: the matrix from the layer's box to the mask's texture. */
const TO_TEXTURE = 4;
const LONGEST_SIDE = 2048;
const SCALABLE_SIDE = 1024;

function createEraser(gpu: Gpu): GraphMesh {
  const quad = createQuad(gpu, (graph, corner) => {
    const { x, y } = across(graph, QUAD_AREA, corner);
    const [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5].map((i) => graph.setting(TO_TEXTURE + i));
    const at = graph.passVec2(vec2(a.mul(x).add(c.mul(y)).add(e), b.mul(x).add(d.mul(y)).add(f)));
    const within = at.x.min(at.y).ge(0).and(at.x.max(at.y).le(1));
    const gone = graph.sample(at)[3].mul(within.toFloat()).oneMinus();
    return [gone, gone, gone, gone];
  });
  quad.blendMode = 'erase';
  return quad;
}

function rasterize(picture: Picture): CanvasSource {
  const side = Math.max(picture.width, picture.height);
  const scale = (picture.scalable ? SCALABLE_SIDE : Math.min(side * (picture.resolution ?? 1), LONGEST_SIDE)) / side;
  const [width, height] = [picture.width, picture.height].map((length) => Math.ceil(length * scale));
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  context.scale(width / picture.width, height / picture.height);
  picture.paint(context);
  return new CanvasSource({ resource: context.canvas, resolution: 1 });
}

/** Erases a layer wherever an image, or another layer, is transparent. */
export class Mask {
  readonly eraser: GraphMesh;
  readonly source: string | SceneNode;
  /** Never rejects. */
  readonly loading?: Promise<void>;
  readonly #gpu: Gpu;
  readonly #pass = new Container();
  #image?: { texture: CanvasSource; picture: Picture };
  #target?: RenderTexture;
  #finder?: FrameFinder;

  constructor(gpu: Gpu, images: Images, node: SceneNode, frame: DrawState) {
    this.#gpu = gpu;
    this.source = node.mask!;
    this.eraser = createEraser(gpu);
    if (typeof this.source === 'string') this.loading = this.#load(this.source, images, node, frame);
  }

  /** `area` is the view, in the layer's box. `stencil` is what draws the masking layer. Until there is a mask, all is erased. */
  update(node: SceneNode, frame: DrawState, area: Area, stencil?: Container): void {
    let matrix: Matrix = [0, 0, 0, 0, -1, -1];
    if (this.#image) {
      const { width, height } = node.size.width && node.size.height ? node.size : this.#image.picture;
      this.eraser.image = this.#image.texture;
      matrix = scaling(1 / width, 1 / height);
    } else if (stencil?.parent) matrix = compose(this.#render(stencil, frame), node.world);
    this.eraser.setRectangle(QUAD_AREA, area);
    matrix.forEach((value, i) => this.eraser.set(TO_TEXTURE + i, value));
  }

  destroy(): void {
    this.#finder?.release();
    this.eraser.destroy();
    this.#pass.destroy();
    this.#image?.texture.destroy();
    this.#target?.destroy(true);
  }

  async #load(name: string, images: Images, node: SceneNode, frame: DrawState): Promise<void> {
    const onStale = (): void => void this.#load(name, images, node, frame);
    const finder = new FrameFinder(images, frame.simulation.parts, { partOf: () => node.part, onStale });
    this.#finder?.release();
    this.#finder = finder;
    const found = await finder.find(name).catch((error: Error) => error);
    if (this.eraser.destroyed || finder !== this.#finder) return;
    if (found instanceof Error) {
      this.eraser.visible = false;
      frame.fail(node.part, 'mask', `it selects no scene layer of this system, and ${found.message}`);
    } else {
      const [picture] = found.pictures;
      // The eraser holds the old one until it next draws, so that is emptied and not destroyed.
      this.#image?.texture.unload();
      this.#image = { texture: rasterize(picture), picture };
    }
    frame.wake();
  }

  /** Draws the masking layer alone, and gives the matrix from the world to that picture. */
  #render(stencil: Container, { area, pixels }: DrawState): Matrix {
    const target = (this.#target ??= RenderTexture.create({ width: 1, height: 1 }));
    const scale = densityFor(area, pixels, this.#gpu.maxSize);
    sizeFor(target, area, scale);
    const toTexture = compose(scaling(1 / area.width, 1 / area.height), translation(-area.x, -area.y));
    const outer = (this.source as SceneNode).parent?.world ?? IDENTITY;
    const transform = new PixiMatrix(...compose(scaling(target.width, target.height), toTexture, outer));
    const parent = stencil.parent!;
    const index = parent.getChildIndex(stencil);
    this.#pass.addChild(stencil).renderable = true;
    this.#gpu.pixi.render({ container: this.#pass, target, transform, clear: true });
    parent.addChildAt(stencil, index).renderable = false;
    this.eraser.image = target.source;
    return toTexture;
  }
}
