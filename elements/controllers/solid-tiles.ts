import { compose, inverse, type Matrix } from '../../src/kernel/matrix.ts';
import type { Part } from '../../src/modules/base/part.ts';
import { CELLS, GRID } from '../../src/modules/obstacles/cell-grid.ts';
import { fitMap, pickLayers } from '../../src/modules/tiles/placed-map.ts';
import { SolidCells } from '../../src/modules/tiles/solid-cells.ts';
import type { TileLayer, TileMap } from '../../src/modules/tiles/tile-map.ts';
import type { Controller } from '../../src/player/controller.ts';
import { loadedMapOf } from '../../src/render/tiles/loaded-map.ts';
import { SceneNode } from '../../src/simulation/scene/scene-node.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import type { PartElement } from '../base/part-element.ts';

const isTilemap = (part?: Part): boolean => part?.element === 'tilemap-layer';

/** Tells a `tiles` obstacle which parts of its map are solid, and where that map is at each step. */
export default class SolidTiles implements Controller<PageView> {
  readonly #host: ElementHost;
  #player?: PagePlayer;
  #node?: SceneNode;
  #map?: TileMap;
  #rule = '';
  #cells?: SolidCells;
  #changed = false;
  #before?: Matrix;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  sense(player: PagePlayer): void {
    const { part, element, target } = this.#host;
    // It must run after the hook that moves the map.
    this.#player?.simulation.beforeStep.delete(this.#step);
    (this.#player = player).simulation.beforeStep.add(this.#step);
    const selector = part.value<'text'>('for');
    const named = selector ? (target('for').first as PartElement | undefined) : undefined;
    const layer = selector ? named?.enginePart : player.simulation.parts.find(isTilemap);
    if (named && named.localName !== 'tilemap-layer')
      element.report('for', selector, `this is a <${named.localName}>; expected a <tilemap-layer>.`);
    this.#node = layer && isTilemap(layer) ? SceneNode.of(layer) : undefined;
    const map = this.#node && loadedMapOf(layer!)?.map;
    const [solid, names] = [part.value<'text'>('solid'), part.value<'text'>('layers')];
    const rule = `${solid}\n${names}`;
    if (map === this.#map && rule === this.#rule) return;

    this.#map?.listeners.delete(this.#onTile);
    [this.#map, this.#rule, this.#cells, this.#before] = [map, rule, undefined, undefined];
    if (!map) return;
    const picked = names ? pickLayers(map, names) : undefined;
    if (picked?.problem) element.report('layers', names, picked.problem);
    this.#cells = new SolidCells(map, {
      layers: (picked?.layers ?? map.layers).filter((each) => each.kind === 'tiles'),
      whole: ({ properties }) => (!!names && !solid) || !!properties[solid || 'solid'],
      shapes: !solid && !names,
    });
    this.#changed = true;
    map.listeners.add(this.#onTile);
    this.#step();
  }

  destroy(): void {
    this.#player?.simulation.beforeStep.delete(this.#step);
    this.#map?.listeners.delete(this.#onTile);
  }

  readonly #onTile = (layer: TileLayer, column: number, row: number): void => {
    this.#cells!.refresh(layer, column, row);
    this.#changed = true;
  };

  readonly #step = (): void => {
    const { part } = this.#host;
    const [cells, node] = [this.#cells, this.#node];
    const toMap = cells && node?.visible && inverse(compose(node.world, fitMap(this.#map!, node.contentBox)));
    // A map that is scaled to nothing has no inverse.
    if (!toMap || !toMap.some(Boolean)) {
      this.#before = undefined;
      return part.setData(GRID, Array(14).fill(0));
    }
    if (this.#changed) part.setData(CELLS, cells.bits);
    this.#changed = false;
    const now = compose(cells.matrix, toMap);
    part.setData(GRID, [cells.columns, cells.rows, ...now, ...(this.#before ?? now)]);
    this.#before = now;
  };
}
