import { Container, Matrix, Rectangle, Sprite, Texture, TilingSprite } from 'pixi.js';
import 'pixi.js/sprite-tiling';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { Picture } from '../../textures/frames.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { SceneView } from './scene-view.ts';
import { SpriteLook } from './sprite-look.ts';
import { SpriteTexture } from './sprite-texture.ts';

const MOST_DENSITY = 16;
const matrix = new Matrix();

/** Draws what a sprite's look says: one rectangle of a frame, nine, or tiles. */
export class SpriteView extends SceneView {
  readonly #posed = this.content.addChild(new Container());
  readonly #pieces: Sprite[] = [];
  #tiles?: TilingSprite;
  /** Those of the animation that is playing. */
  #textures = new Map<readonly Picture[], SpriteTexture>();
  #texturesFor: { timeline?: unknown; density?: number; pixelated?: boolean; tiled?: boolean } = {};

  override destroy(): void {
    const windows = [...this.#pieces, this.#tiles ?? []].flat().map(({ texture }) => texture);
    super.destroy();
    for (const texture of windows) if (texture !== Texture.EMPTY) texture.destroy();
    for (const texture of this.#textures.values()) texture.release();
  }

  protected draw(node: SceneNode, frame: DrawState): void {
    const look = SpriteLook.of(node.part);
    const beat = look.timeline?.beats[look.indexAt(node)];
    this.#posed.visible = !!beat && !look.concealed;
    if (!beat) return;
    const picture = beat.pictures[beat.index];
    const tiling = node.part.value('tile') ? look.tiling(node, picture) : undefined;
    const [columns, rows] = tiling ? [[], []] : look.spans(node, picture);
    const stretch = Math.max(tiling?.[2] ?? 0, ...[columns[0], rows[0]].map((span) => (span ? span[3] / span[1] : 0)));
    const [a, b, c, d] = node.world;
    const shown = stretch * frame.pixels * Math.max(Math.hypot(a, b), Math.hypot(c, d));
    this.#hold(look, picture.scalable && !look.pixelated ? shown : 1, !!tiling);
    const texture = this.#textures.get(beat.pictures)!;
    const cell = texture.cells[beat.index];
    const [across, down] = [cell.width / picture.width, cell.height / picture.height];

    const [pose, opacity] = look.poseAt(node);
    this.#posed.setFromMatrix(matrix.set(...pose));
    this.#posed.alpha = opacity;
    let used = 0;
    for (const [left, width, x, wide] of columns)
      for (const [top, height, y, high] of rows) {
        const piece = (this.#pieces[used++] ??= this.#posed.addChild(new Sprite()));
        aim(piece, texture, cell.x + left * across, cell.y + top * down, width * across, height * down);
        piece.position.set(x, y);
        piece.scale.set(wide / (width * across), high / (height * down));
      }
    this.#pieces.forEach((piece, i) => (piece.visible = i < used));
    if (this.#tiles) this.#tiles.visible = !!tiling;
    if (!tiling) return;
    const tiles = (this.#tiles ??= this.#posed.addChild(new TilingSprite()));
    aim(tiles, texture, cell.x, cell.y, cell.width, cell.height);
    const { x, y, width, height } = node.contentBox;
    tiles.position.set(x, y);
    tiles.setSize(width, height);
    tiles.tilePosition.set(tiling[0], tiling[1]);
    tiles.tileScale.set(tiling[2] / across, tiling[2] / down);
  }

  /** A drawing is painted again at each doubling of its size on the screen, and never for a shrinking. */
  #hold({ timeline, pixelated }: SpriteLook, shown: number, tiled: boolean): void {
    const held = this.#texturesFor;
    const density = Math.min(MOST_DENSITY, 2 ** Math.ceil(Math.log2(Math.max(1, shown)) - 1e-6));
    if (timeline === held.timeline && pixelated === held.pixelated && tiled === held.tiled && density <= held.density!)
      return;
    this.#texturesFor = { timeline, density, pixelated, tiled };
    const old = this.#textures;
    this.#textures = new Map();
    for (const { pictures } of timeline!.beats) {
      if (this.#textures.has(pictures)) continue;
      const own = pictures[0].scalable ? density : Math.max(...pictures.map(({ resolution = 1 }) => resolution));
      this.#textures.set(pictures, SpriteTexture.acquire(this.gpu, pictures, own, pixelated, tiled));
    }
    for (const texture of old.values()) texture.release();
  }
}

/** Has a sprite show a rectangle of a shared texture, through a window of its own. */
function aim(
  sprite: Sprite | TilingSprite,
  { source }: SpriteTexture,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const old = sprite.texture;
  const { frame } = old;
  if (old.source === source && frame.x === x && frame.y === y && frame.width === width && frame.height === height)
    return;
  sprite.texture = new Texture({ source, frame: new Rectangle(x, y, width, height) });
  if (old !== Texture.EMPTY) old.destroy();
}
