import type { Cell, Point, Rectangle } from './map-data.ts';
import type { TileGrid } from './tile-grid.ts';

/** In px: how far past an edge the next cell is looked for. */
const NUDGE = 1e-4;

/** A cell's edges: the points p within it, from its origin, have x·p.x + y·p.y ≤ reach for each. */
const edgesOf = ({ outline }: TileGrid): (Point & { reach: number })[] =>
  outline
    .map((corner, i) => {
      const next = outline[(i + 1) % outline.length];
      const [x, y] = [next.y - corner.y, corner.x - next.x];
      return { x, y, reach: x * corner.x + y * corner.y };
    })
    .filter(({ x, y }) => x || y);

/** The map's cells that a box overlaps, row by row. To touch is not to overlap. */
export function cellsIn(grid: TileGrid, { x, y, width, height }: Rectangle): Cell[] {
  const corners = [x, x + width].flatMap((across) => [y, y + height].map((down) => grid.cellAt(across, down)));
  const span = (key: keyof Cell, first: number, count: number): number[] => {
    const values = corners.map((cell) => cell[key]);
    return [Math.max(first, Math.min(...values) - 1), Math.min(first + count - 1, Math.max(...values) + 1)];
  };
  const [left, right] = span('column', grid.bounds.x, grid.bounds.width);
  const [top, bottom] = span('row', grid.bounds.y, grid.bounds.height);
  const edges = edgesOf(grid);
  const cells: Cell[] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) {
      const origin = grid.cellOrigin(column, row);
      const [u, v] = [x - origin.x, y - origin.y];
      // Two convex shapes overlap unless an edge of one parts them.
      if (u >= grid.cellWidth || v >= grid.cellHeight || u + width <= 0 || v + height <= 0) continue;
      if (edges.every((e) => e.x * (e.x < 0 ? u + width : u) + e.y * (e.y < 0 ? v + height : v) < e.reach))
        cells.push({ column, row });
    }
  return cells;
}

/** Whether a segment meets no wall. It may graze one, but can't slip between two that touch. */
export function isClear(grid: TileGrid, from: Point, to: Point, isWall: (cell: Cell) => boolean): boolean {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (!length) return !isWall(grid.cellAt(from.x, from.y));
  const way = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  // Only the part within the map is walked, however far off its ends are.
  let [near, far] = [0, length];
  for (const [axis, size] of [['x', 'width'] as const, ['y', 'height'] as const]) {
    const low = grid.pixelBounds[axis] - from[axis];
    const high = low + grid.pixelBounds[size];
    if (!way[axis] && (low > 0 || high < 0)) return true;
    if (!way[axis]) continue;
    near = Math.max(near, Math.min(low / way[axis], high / way[axis]));
    far = Math.min(far, Math.max(low / way[axis], high / way[axis]));
  }
  const [x, y] = [from.x + way.x * near, from.y + way.y * near];
  const cellAt = (along: number, aside: number): Cell =>
    grid.cellAt(x + way.x * along - way.y * aside, y + way.y * along + way.x * aside);
  const edges = edgesOf(grid).filter((edge) => edge.x * way.x + edge.y * way.y > 1e-9);
  for (let along = NUDGE; along < far - near; along += NUDGE) {
    // Looking to both sides finds the cell that it is in, or else the two that it runs between.
    if (isWall(cellAt(along, NUDGE / 8)) && isWall(cellAt(along, -NUDGE / 8))) return false;
    if (isWall(cellAt(along - NUDGE, NUDGE)) && isWall(cellAt(along - NUDGE, -NUDGE)) && along > NUDGE) return false;
    const exits = [NUDGE / 8, -NUDGE / 8].flatMap((aside) => {
      const { column, row } = cellAt(along, aside);
      const origin = grid.cellOrigin(column, row);
      return edges.map((e) => (e.reach - e.x * (x - origin.x) - e.y * (y - origin.y)) / (e.x * way.x + e.y * way.y));
    });
    along = Math.max(along, Math.min(...exits));
  }
  return true;
}
