export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

/** A place on the grid. On an infinite map it may be negative. */
export interface Cell {
  column: number;
  row: number;
}

/** Custom properties by name. A colour is CSS, a file is a URL, an object is its id, a class is nested. */
export type Properties = Record<string, unknown>;

/** A gid's four high bits. The diagonal flip comes first; on a hexagonal map it means a turn of 60° instead. */
export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
export const FLIP_DIAGONAL = 0x20000000;
export const TURN_120 = 0x10000000;
/** What is left of a gid without them. */
export const GID_MASK = 0x0fffffff;

export interface GridSettings {
  orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  staggerAxis: 'x' | 'y';
  staggerIndex: 'odd' | 'even';
  hexSideLength: number;
  tileWidth: number;
  tileHeight: number;
  /** The height in tiles that the file declares, which places an isometric map's top corner. */
  declaredRows: number;
  /** In tiles. */
  bounds: Rectangle;
}

export interface MapImage {
  url: string;
  /** In px as the file declares them, or 0. */
  width: number;
  height: number;
  /** The colour to leave out, as 0xRRGGBB. */
  transparent?: number;
}

export interface MapObject extends Rectangle {
  id: number;
  name: string;
  /** Its class, or else its tile's. */
  type: string;
  shape: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text' | 'tile';
  /** Degrees clockwise about x, y. On an isometric map x and y are along the grid: see `TileGrid.objectToPixel`. */
  rotation: number;
  visible: boolean;
  opacity: number;
  /** With flip bits; 0 unless it is a tile. */
  gid: number;
  /** Relative to x, y; empty unless it is a polygon or a polyline. */
  points: Point[];
  /** `text`, and whichever of Tiled's settings the file has: `fontfamily`, `pixelsize`, `wrap`, `color`… */
  text?: Record<string, unknown>;
  properties: Properties;
}

/** What a tileset says of one tile. */
export interface TileData {
  type: string;
  properties: Properties;
  /** In an image collection: its image, and the part of it to draw. */
  image?: MapImage;
  rectangle?: Rectangle;
  /** Ids within the tileset, and seconds. Empty for a still tile. */
  animation: { id: number; duration: number }[];
  /** Collision shapes, in px from the tile's top left. */
  shapes: MapObject[];
}

export interface Tileset {
  name: string;
  firstGid: number;
  tileWidth: number;
  tileHeight: number;
  margin: number;
  spacing: number;
  /** Both are 0 where the file says neither them nor its image's size. */
  columns: number;
  tileCount: number;
  offset: Point;
  /** Absent in an image collection. */
  image?: MapImage;
  /** The point of a tile object that its x, y name, in fractions of its size from the top left. */
  alignment: Point;
  renderSize: 'tile' | 'grid';
  fillMode: 'stretch' | 'preserve-aspect-fit';
  tiles: Map<number, TileData>;
  properties: Properties;
}

/** Offset, opacity, tint, parallax and visibility include those of the groups around the layer. */
interface BaseLayer {
  id: number;
  name: string;
  type: string;
  /** The names of its groups, outermost first. */
  groups: string[];
  visible: boolean;
  opacity: number;
  offset: Point;
  parallax: Point;
  /** Red, green, blue and alpha, from 0 to 1. */
  tint: [number, number, number, number];
  properties: Properties;
}

export interface TileLayer extends BaseLayer {
  kind: 'tiles';
  /** With flip bits, row by row over the map's `bounds`; 0 is empty. */
  gids: Uint32Array;
}

export interface ImageLayer extends BaseLayer {
  kind: 'image';
  image?: MapImage;
  repeatX: boolean;
  repeatY: boolean;
}

export interface ObjectLayer extends BaseLayer {
  kind: 'objects';
  drawOrder: 'topdown' | 'index';
  /** CSS. */
  color?: string;
  objects: MapObject[];
}

export type MapLayer = TileLayer | ImageLayer | ObjectLayer;

export interface MapData extends GridSettings {
  renderOrder: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  infinite: boolean;
  /** CSS. */
  background?: string;
  parallaxOrigin: Point;
  /** By rising `firstGid`. */
  tilesets: Tileset[];
  /** Bottom first. */
  layers: MapLayer[];
  properties: Properties;
}

/** What a gid stands for. */
export interface Tile {
  /** Without flip bits. */
  gid: number;
  /** Within the tileset. */
  id: number;
  tileset: Tileset;
  image: MapImage;
  /** The part of the image to draw. A size of 0 means all of an image whose size the file doesn't say. */
  rectangle: Rectangle;
  type: string;
  properties: Properties;
  animation: TileData['animation'];
  shapes: MapObject[];
}
