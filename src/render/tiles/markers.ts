import { CanvasSource, Texture } from 'pixi.js';
import type { MapObject } from '../../modules/tiles/map-data.ts';
import type { ObjectLayer, Point, Rectangle, TileMap } from '../../modules/tiles/tile-map.ts';
import { clearPen } from '../../textures/clear-pen.ts';
import { fontExtent } from '../../textures/text/spaced-text.ts';
import { wrap } from '../scene/text-lines.ts';
import { discard, type Slot } from './tile-atlas.ts';

/** The longest side of the picture, in pixels. A larger area is painted coarser. */
const MAX_SIDE = 2048;
// Tiled's measures and its colour for a layer that names none.
const LINE_WIDTH = 2;
const FILL_OPACITY = 50 / 255;
const PIN_RADIUS = 10;
const EMPTY_BOX = { x: -10, y: -10, width: 20, height: 20 };
const GREY = '#a0a0a4';

type Pen = CanvasRenderingContext2D;

function dot({ x, y }: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** A map pin whose tip is at the origin. */
function pin(): Path2D {
  const path = new Path2D();
  const half = (117.5 * Math.PI) / 180;
  path.arc(0, -2 * PIN_RADIUS, PIN_RADIUS, -Math.PI / 2 - half, -Math.PI / 2 + half);
  path.lineTo(0, 0);
  path.closePath();
  return path;
}

/** About the object's own position, along the grid. */
function outlineOf(object: MapObject): Path2D {
  const path = new Path2D();
  const { shape, points } = object;
  const { x, y, width, height } = object.width || object.height ? { ...object, x: 0, y: 0 } : EMPTY_BOX;
  const radius = (side: number): number => Math.abs(side) / 2;
  if (shape === 'rectangle') path.rect(x, y, width, height);
  else if (shape === 'capsule') path.roundRect(x, y, width, height, Math.min(radius(width), radius(height)));
  else if (shape === 'ellipse') path.ellipse(x + width / 2, y + height / 2, radius(width), radius(height), 0, 0, 7);
  else for (const point of points) path.lineTo(point.x, point.y);
  if (shape === 'polygon') path.closePath();
  return path;
}

function paintShape(pen: Pen, map: TileMap, object: MapObject, color: string): void {
  const isometric = map.orientation === 'isometric';
  const slant = map.tileWidth / map.tileHeight / 2;
  const projection = new DOMMatrix(isometric ? [slant, 0.5, -slant, 0.5, 0, 0] : undefined);
  const path = new Path2D();
  let spot: Path2D | undefined;
  if (object.shape === 'point') {
    path.addPath(pin());
    spot = dot({ x: 0, y: -2 * PIN_RADIUS }, PIN_RADIUS / 2);
  } else {
    path.addPath(outlineOf(object), projection);
    if (object.points.length) spot = dot(projection.transformPoint(object.points[0]), 2 * LINE_WIDTH);
  }
  const trace = (ink: string): void => {
    Object.assign(pen, { strokeStyle: ink, fillStyle: ink });
    pen.stroke(path);
    if (spot) pen.fill(spot);
  };
  pen.save();
  pen.translate(isometric ? 0 : 1, 1);
  trace('black');
  pen.restore();
  if (object.shape !== 'polyline') {
    pen.save();
    Object.assign(pen, { fillStyle: color, globalAlpha: pen.globalAlpha * FILL_OPACITY });
    pen.fill(path, 'evenodd');
    pen.restore();
  }
  trace(color);
}

function paintText(pen: Pen, { text: settings = {}, width, height }: MapObject): void {
  const { text = '', fontfamily = 'sans-serif', pixelsize = 16, color = 'black', halign, valign } = settings;
  const family = fontfamily === 'sans-serif' ? '' : `${JSON.stringify(fontfamily)}, `;
  pen.font = `${settings.italic ? 'italic' : ''} ${settings.bold ? 'bold' : ''} ${Number(pixelsize)}px ${family}sans-serif`;
  pen.fillStyle = String(color);
  const [ascent, descent] = fontExtent(pen);
  const lines = wrap(String(text), settings.wrap ? width : Infinity, (line) => pen.measureText(line).width);
  const share = (side: unknown): number => (side === 'center' ? 0.5 : +(side === 'right' || side === 'bottom'));
  const top = (height - lines.length * (ascent + descent)) * share(valign);
  const thickness = Math.max(1, Number(pixelsize) / 16);
  pen.beginPath();
  pen.rect(0, 0, width, height);
  pen.clip();
  lines.forEach((line, i) => {
    const [x, y] = [(width - line.width) * share(halign), top + i * (ascent + descent) + ascent];
    pen.fillText(line.text, x, y);
    if (settings.underline) pen.fillRect(x, y + thickness, line.width, thickness);
    if (settings.strikeout) pen.fillRect(x, y - ascent / 3, line.width, thickness);
  });
}

/** No part of an object is further than this from its position, in px. */
function reachOf({ width, height, points }: MapObject, map: TileMap): number {
  const own = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), Math.hypot(width, height));
  return own * Math.max(1, map.tileWidth / map.tileHeight) + 4 * PIN_RADIUS;
}

/** The shape and text objects of one layer, painted as Tiled shows them into one picture of the area that is built. */
export class Markers {
  readonly #map: TileMap;
  readonly #layer: ObjectLayer;
  readonly #shapes: boolean;
  #texture?: Texture<CanvasSource>;

  /** Without `shapes`, only text is painted. */
  constructor(map: TileMap, layer: ObjectLayer, shapes: boolean) {
    this.#map = map;
    this.#layer = layer;
    this.#shapes = shapes;
  }

  /** Gives the picture of `area`, unless there is nothing in it. */
  paint(area: Rectangle): Slot | undefined {
    const map = this.#map;
    const { objects, drawOrder, color = GREY } = this.#layer;
    const near = objects.filter((object) => {
      if (!object.visible || object.gid || !(this.#shapes || object.text)) return false;
      const { x, y } = map.objectToPixel(object.x, object.y);
      const away = Math.max(area.x - x, x - area.x - area.width, area.y - y, y - area.y - area.height);
      return away <= reachOf(object, map);
    });
    if (!near.length) return undefined;
    if (drawOrder === 'topdown') near.sort((a, b) => a.y - b.y);

    const scale = Math.min(1, MAX_SIDE / Math.max(area.width, area.height));
    const [width, height] = [Math.ceil(area.width * scale), Math.ceil(area.height * scale)];
    const texture = (this.#texture ??= new Texture({
      source: new CanvasSource({ resource: document.createElement('canvas'), resolution: 1 }),
      dynamic: true,
    }));
    texture.source.resize(width, height);
    const pen = (texture.source.resource as HTMLCanvasElement).getContext('2d', { willReadFrequently: true })!;
    clearPen(pen);
    Object.assign(pen, { lineWidth: LINE_WIDTH, lineJoin: 'round', lineCap: 'round' });
    pen.scale(width / area.width, height / area.height);
    for (const object of near) {
      const { x, y } = map.objectToPixel(object.x, object.y);
      pen.save();
      pen.globalAlpha = object.opacity;
      pen.translate(x - area.x, y - area.y);
      pen.rotate((object.rotation * Math.PI) / 180);
      if (object.text) paintText(pen, object);
      else paintShape(pen, map, object, color);
      pen.restore();
    }
    texture.source.update();
    return { x: 0, y: 0, width, height, texture };
  }

  destroy(): void {
    if (this.#texture) discard(this.#texture);
  }
}
