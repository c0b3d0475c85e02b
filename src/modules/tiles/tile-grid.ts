import type { Cell, GridSettings, Point, Rectangle } from './map-data.ts';

/** Where cells are, in Tiled's own pixel coordinates, for all four orientations. */
export class TileGrid implements GridSettings {
  readonly orientation: GridSettings['orientation'];
  readonly staggerAxis: GridSettings['staggerAxis'];
  readonly staggerIndex: GridSettings['staggerIndex'];
  readonly hexSideLength: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly declaredRows: number;
  /** In tiles. */
  readonly bounds: Rectangle;
  /** The box around every cell, in px. It starts at 0, 0 unless the map is infinite. */
  readonly pixelBounds: Rectangle;
  /** A cell's box. Tiled rounds a staggered or hexagonal one down to even numbers. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** A cell's corners, clockwise, from the top left of its box. */
  readonly outline: Point[];
  readonly #staggered: boolean;
  /** From one staggered line of cells to the next, in px. */
  readonly #pitch: number;

  constructor(settings: GridSettings) {
    this.orientation = settings.orientation;
    this.staggerAxis = settings.staggerAxis;
    this.staggerIndex = settings.staggerIndex;
    this.tileWidth = settings.tileWidth;
    this.tileHeight = settings.tileHeight;
    this.declaredRows = settings.declaredRows;
    this.bounds = settings.bounds;
    this.#staggered = this.orientation === 'staggered' || this.orientation === 'hexagonal';
    const w = (this.cellWidth = this.#staggered ? Math.max(2, this.tileWidth & ~1) : this.tileWidth);
    const h = (this.cellHeight = this.#staggered ? Math.max(2, this.tileHeight & ~1) : this.tileHeight);
    const alongX = this.staggerAxis === 'x';
    const length = alongX ? w : h;
    const side = (this.hexSideLength = this.orientation === 'hexagonal' ? Math.min(length, settings.hexSideLength) : 0);
    const pitch = (this.#pitch = this.#staggered ? Math.trunc((length - side) / 2) + side : length / 2);
    const tip = length - pitch;
    // prettier-ignore
    const corners =
      this.orientation === 'orthogonal' ? [[0, 0], [w, 0], [w, h], [0, h]]
      : !side ? [[w / 2, 0], [w, h / 2], [w / 2, h], [0, h / 2]]
      : alongX ? [[tip, 0], [pitch, 0], [w, h / 2], [pitch, h], [tip, h], [0, h / 2]]
      : [[w / 2, 0], [w, tip], [w, pitch], [w / 2, h], [0, pitch], [0, tip]];
    this.outline = corners.map(([x, y]) => ({ x, y }));
    this.pixelBounds = this.#measure();
  }

  /** Whether a column (stagger axis x) or a row (y) is shifted by half a cell. */
  isShifted(line: number): boolean {
    return (line & 1) === (this.staggerIndex === 'odd' ? 1 : 0);
  }

  /** The top left of a cell's box. A tile is drawn with its bottom left at the bottom left of that box. */
  cellOrigin(column: number, row: number): Point {
    const { cellWidth: w, cellHeight: h } = this;
    if (this.orientation === 'orthogonal') return { x: column * w, y: row * h };
    if (!this.#staggered) return { x: ((column - row + this.declaredRows - 1) * w) / 2, y: ((column + row) * h) / 2 };
    return this.staggerAxis === 'x'
      ? { x: column * this.#pitch, y: (row + (this.isShifted(column) ? 0.5 : 0)) * h }
      : { x: (column + (this.isShifted(row) ? 0.5 : 0)) * w, y: row * this.#pitch };
  }

  cellCenter(column: number, row: number): Point {
    const { x, y } = this.cellOrigin(column, row);
    return { x: x + this.cellWidth / 2, y: y + this.cellHeight / 2 };
  }

  /** The cell whose outline holds a point. It may be outside the map: see `contains`. */
  cellAt(x: number, y: number): Cell {
    const { cellWidth: w, cellHeight: h } = this;
    if (this.orientation === 'orthogonal') return { column: Math.floor(x / w), row: Math.floor(y / h) };
    if (!this.#staggered) {
      const across = x / w - this.declaredRows / 2;
      return { column: Math.floor(y / h + across), row: Math.floor(y / h - across) };
    }
    const alongX = this.staggerAxis === 'x';
    const [along, across, length, breadth] = alongX ? [x, y, w, h] : [y, x, h, w];
    const placeIn = (line: number): number => across / breadth - (this.isShifted(line) ? 0.5 : 0);
    let line = Math.floor(along / this.#pitch);
    const offCenter = Math.abs(placeIn(line) - Math.floor(placeIn(line)) - 0.5) * 2;
    // Beside a cell's pointed end, the point belongs to the line before.
    if (along - line * this.#pitch < offCenter * (length - this.#pitch)) line--;
    const place = Math.floor(placeIn(line));
    return alongX ? { column: line, row: place } : { column: place, row: line };
  }

  /** Where an object's x, y are drawn. On an isometric map they run along the grid, `tileHeight` to a cell. */
  objectToPixel(x: number, y: number): Point {
    if (this.orientation !== 'isometric') return { x, y };
    return { x: (((x - y) / this.tileHeight + this.declaredRows) * this.tileWidth) / 2, y: (x + y) / 2 };
  }

  pixelToObject(x: number, y: number): Point {
    if (this.orientation !== 'isometric') return { x, y };
    const across = (x / this.tileWidth - this.declaredRows / 2) * this.tileHeight;
    return { x: y + across, y: y - across };
  }

  contains(column: number, row: number): boolean {
    const { x, y, width, height } = this.bounds;
    const whole = Number.isInteger(column) && Number.isInteger(row);
    return whole && column >= x && row >= y && column < x + width && row < y + height;
  }

  /** A cell's place in a layer's `gids`, or -1 outside the map. */
  indexOf(column: number, row: number): number {
    const { x, y, width } = this.bounds;
    return this.contains(column, row) ? (row - y) * width + column - x : -1;
  }

  cellOf(index: number): Cell {
    const { x, y, width } = this.bounds;
    return { column: x + (index % width), row: y + Math.floor(index / width) };
  }

  #measure(): Rectangle {
    const { x, y, width, height } = this.bounds;
    if (!width || !height) return { x: 0, y: 0, width: 0, height: 0 };
    // The second line counts too, since either it or the first is shifted.
    const ends = (first: number, count: number): number[] => [first, first + Math.min(1, count - 1), first + count - 1];
    const origins = ends(x, width).flatMap((column) => ends(y, height).map((row) => this.cellOrigin(column, row)));
    const [xs, ys] = [origins.map((origin) => origin.x), origins.map((origin) => origin.y)];
    const corner = this.#staggered
      ? this.staggerAxis === 'x'
        ? { x: Math.min(...xs), y: y * this.cellHeight }
        : { x: x * this.cellWidth, y: Math.min(...ys) }
      : { x: Math.min(...xs), y: Math.min(...ys) };
    return {
      ...corner,
      width: Math.max(...xs) + this.cellWidth - corner.x,
      height: Math.max(...ys) + this.cellHeight - corner.y,
    };
  }
}
