import { Matrix } from 'pixi.js';
import { apply, compose, inverse } from '../../kernel/matrix.ts';
import { fitMap, pickLayers } from '../../modules/tiles/placed-map.ts';
import type { TileLayer } from '../../modules/tiles/tile-map.ts';
import type { SceneNode } from '../../runtime/scene-node.ts';
import type { Frame } from '../layer.ts';
import { SceneView } from '../scene/scene-layer.ts';
import { loadedMapOf, type LoadedMap } from './loaded-map.ts';
import { MapLayerView } from './map-layer-view.ts';
import { TileAtlas } from './tile-atlas.ts';

const matrix = new Matrix();

/** No tile reaches further than this out of its cell, however it is turned. In px. */
function overhangOf({ map, images }: LoadedMap): number {
  let most = Math.max(map.cellWidth, map.cellHeight);
  for (const { tileWidth, tileHeight, offset, tiles } of map.tilesets) {
    let side = Math.max(tileWidth, tileHeight);
    for (const { image } of tiles.values())
      if (image) side = Math.max(side, images.get(image.url)!.width, images.get(image.url)!.height);
    most = Math.max(most, side * 1.25 + Math.hypot(offset.x, offset.y));
  }
  return most;
}

export class TilemapView extends SceneView {
  busy = false;
  #loaded?: LoadedMap;
  #names?: string;
  #smooth = false;
  #atlas?: TileAtlas;
  #views: MapLayerView[] = [];

  override destroy(): void {
    this.#clear();
    super.destroy();
  }

  protected draw(node: SceneNode, frame: Frame): void {
    const { part } = node;
    const [loaded, names, smooth] = [loadedMapOf(part), part.value<'text'>('layers'), !!part.value('smooth')];
    if (loaded !== this.#loaded || names !== this.#names || smooth !== this.#smooth) {
      this.#clear();
      [this.#loaded, this.#names, this.#smooth] = [loaded, names, smooth];
      if (loaded) this.#start(loaded);
    }
    this.busy = false;
    if (!loaded) return;

    const fit = fitMap(loaded.map, node.size);
    this.content.setFromMatrix(matrix.set(...fit));
    const toMap = inverse(compose(node.world, fit));
    const { area } = frame;
    const [centerX, centerY] = apply(toMap, area.x + area.width / 2, area.y + area.height / 2);
    const [a, b, c, d] = toMap.map(Math.abs);
    const [width, height] = [a * area.width + c * area.height, b * area.width + d * area.height];
    const origin = loaded.map.parallaxOrigin;
    for (const view of this.#views) {
      const { offset, parallax, tint, opacity } = view.layer;
      const x = offset.x + (centerX - origin.x) * (1 - parallax.x);
      const y = offset.y + (centerY - origin.y) * (1 - parallax.y);
      const { container } = view.quads;
      container.position.set(x, y);
      container.tint = [tint[0], tint[1], tint[2]];
      container.alpha = opacity * tint[3];
      container.visible = !!names || view.layer.visible;
      if (!container.visible) continue;
      try {
        view.update({ x: centerX - width / 2 - x, y: centerY - height / 2 - y, width, height }, node.shownTime);
      } catch (error) {
        frame.fail(part, 'src', (error as Error).message);
      }
      this.busy ||= view.animated && !node.paused;
    }
    this.#atlas!.flush();
  }

  #start(loaded: LoadedMap): void {
    const { map } = loaded;
    const atlas = (this.#atlas = new TileAtlas(loaded, this.#smooth, this.gpu.maxSize));
    const overhang = overhangOf(loaded);
    const layers = this.#names ? pickLayers(map, this.#names).layers : map.layers;
    this.#views = layers.map((layer) => new MapLayerView(map, layer, atlas, overhang));
    for (const view of this.#views) this.content.addChild(view.quads.container);
    map.listeners.add(this.#onTile);
  }

  #clear(): void {
    this.#loaded?.map.listeners.delete(this.#onTile);
    for (const view of this.#views.splice(0)) view.quads.destroy();
    this.#atlas?.destroy();
    this.#atlas = undefined;
  }

  readonly #onTile = (layer: TileLayer, column: number, row: number): void =>
    this.#views.find((view) => view.layer === layer)?.touch(column, row);
}
