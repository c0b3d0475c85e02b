import type { Rectangle, TileMap } from './tile-map.ts';

/** Visits the cells whose boxes may touch an area in px, in the order in which Tiled draws them. */
export function visitCells(map: TileMap, area: Rectangle, visit: (column: number, row: number) => void): void {
  const { bounds, cellWidth, cellHeight } = map;
  const corners = [area.x, area.x + area.width].flatMap((x) =>
    [area.y, area.y + area.height].map((y) => map.cellAt(x, y)),
  );
  const span = (key: 'column' | 'row', first: number, count: number): number[] => [
    Math.max(first, Math.min(...corners.map((cell) => cell[key])) - 1),
    Math.min(first + count - 1, Math.max(...corners.map((cell) => cell[key])) + 1),
  ];
  const [left, right] = span('column', bounds.x, bounds.width);
  const [top, bottom] = span('row', bounds.y, bounds.height);

  if (map.orientation === 'isometric') {
    // On the screen, column + row counts half cells down and column − row half cells across.
    const across = (x: number): number => (2 * x) / cellWidth - map.declaredRows;
    const [least, most] = [across(area.x) - 1, across(area.x + area.width) + 1];
    const last = Math.min(right + bottom, (2 * (area.y + area.height)) / cellHeight);
    for (let sum = Math.max(left + top, Math.floor((2 * area.y) / cellHeight) - 2); sum <= last; sum++) {
      const end = Math.min(right, sum - top, (sum + most) / 2);
      for (let column = Math.max(left, sum - bottom, Math.floor((sum + least) / 2)); column <= end; column++)
        visit(column, sum - column);
    }
    return;
  }

  const order = map.orientation === 'orthogonal' ? map.renderOrder : 'right-down';
  const [leftwards, upwards] = [order.startsWith('left'), order.endsWith('up')];
  const zigzag = map.orientation !== 'orthogonal' && map.staggerAxis === 'x';
  for (let j = 0; j <= bottom - top; j++) {
    for (let pass = 0; pass <= +zigzag; pass++) {
      for (let i = 0; i <= right - left; i++) {
        const column = leftwards ? right - i : left + i;
        if (!zigzag || +map.isShifted(column) === pass) visit(column, upwards ? bottom - j : top + j);
      }
    }
  }
}
