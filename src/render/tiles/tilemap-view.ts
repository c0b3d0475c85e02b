import { Matrix } from 'pixi.js';
import { apply, compose, inverse, translation } from '../../kernel/matrix.ts';
import { fitMap, pickLayers } from '../../modules/tiles/placed-map.ts';
import type { TileLayer } from '../../modules/tiles/tile-map.ts';
import { enclose } from '../../paint/camera.ts';
import type { SceneNode } from '../../simulation/scene/scene-node.ts';
import type { DrawState } from '../layers/layer-view.ts';
import { wholeArea } from '../layers/offscreen.ts';
import { differ, SceneView } from '../scene/scene-view.ts';
import { loadedMapOf, type LoadedMap } from './loaded-map.ts';
import { MapLayerView } from './map-layer-view.ts';
import { TileAtlas } from './tile-atlas.ts';

const matrix = new Matrix();

/** The z-index of the middle of the view where layers are sorted by depth. Depths lie within `SPREAD` of it. */
const MIDDLE = 3e5;
const SPREAD = 1e5;
/** The z-index of the map's layers that lie above the sorted ones. */
const FRONT = MIDDLE + 3 * SPREAD;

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
  #settings: unknown[] = [];
  #atlas?: TileAtlas;
  #views: MapLayerView[] = [];

  override destroy(): void {
    this.#clear();
    super.destroy();
  }

  protected draw(node: SceneNode, frame: DrawState): void {
    const { part } = node;
    const loaded = loadedMapOf(part);
    const settings = ['layers', 'among', 'smooth', 'shapes'].map((name) => part.value(name));
    if (loaded !== this.#loaded || differ(settings, this.#settings)) {
      this.#clear();
      [this.#loaded, this.#settings] = [loaded, settings];
      if (loaded) this.#start(loaded, node);
    }
    this.busy = false;
    node.depthOf = undefined;
    if (!loaded) return;

    const fit = fitMap(loaded.map, node.contentBox);
    const toMap = inverse(compose(node.world, fit));
    const { area } = frame;
    const [centerX, centerY] = apply(toMap, area.x + area.width / 2, area.y + area.height / 2);
    const whole = wholeArea(frame);
    const [cameraX, cameraY] = apply(toMap, whole.x + whole.width / 2, whole.y + whole.height / 2);
    const { width, height } = enclose(toMap, area.x, area.y, area.width, area.height);
    const origin = loaded.map.parallaxOrigin;
    const zIndexAt = (y: number): number => MIDDLE + Math.max(-SPREAD, Math.min(SPREAD, y - centerY));
    let inFront = false;
    for (const [order, view] of this.#views.entries()) {
      inFront ||= view.sorted;
      if (!view.layer.visible && !part.value('layers')) continue;
      const { offset, parallax, tint, opacity } = view.layer;
      const x = offset.x + (cameraX - origin.x) * (1 - parallax.x);
      const y = offset.y + (cameraY - origin.y) * (1 - parallax.y);
      try {
        view.update({ x: centerX - width / 2 - x, y: centerY - height / 2 - y, width, height }, node.shownTime);
      } catch (error) {
        frame.fail(part, 'src', (error as Error).message);
      }
      matrix.set(...compose(fit, translation(x, y)));
      // Layers inside this one are children of its container, so what goes between them must be too.
      const parent = inFront ? this.container : this.content;
      for (const [depth, band] of view.quads.bands) {
        band.setFromMatrix(matrix);
        band.tint = [tint[0], tint[1], tint[2]];
        band.alpha = opacity * tint[3];
        band.zIndex = view.sorted ? zIndexAt(depth) + order * 1e-6 : (inFront ? FRONT : 1) + order;
        if (!band.parent) parent.addChild(band);
      }
      this.busy ||= view.animated && !node.paused;
    }
    this.#atlas!.flush();
    if (!inFront) return;
    const fromBox = inverse(fit);
    node.depthOf = (child) =>
      child
        ? zIndexAt(apply(compose(fromBox, child.local), child.size.width / 2, child.size.height)[1]) + 0.01
        : FRONT + SPREAD;
  }

  #start(loaded: LoadedMap, { part }: SceneNode): void {
    const { map } = loaded;
    const atlas = (this.#atlas = new TileAtlas(loaded, !!part.value('smooth'), this.gpu.maxSize));
    const overhang = overhangOf(loaded);
    const names = part.value<'text'>('layers');
    const among = pickLayers(map, part.value<'text'>('among') ?? '').layers;
    const shapes = part.value('shapes') === 'show';
    this.#views = (names ? pickLayers(map, names).layers : map.layers).map(
      (layer) => new MapLayerView(map, layer, atlas, { overhang, shapes, sorted: among.includes(layer) }),
    );
    map.listeners.add(this.#onTile);
  }

  #clear(): void {
    this.#loaded?.map.listeners.delete(this.#onTile);
    for (const view of this.#views.splice(0)) view.destroy();
    this.#atlas?.destroy();
    this.#atlas = undefined;
  }

  readonly #onTile = (layer: TileLayer, column: number, row: number): void =>
    this.#views.find((view) => view.layer === layer)?.touch(column, row);
}
