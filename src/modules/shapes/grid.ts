import { vec2 } from '../../kernel/vec2.ts';
import { shape } from '../emitters/family.ts';
import { count, extent, orientation } from './dimensions.ts';
import { sample } from './sampling.ts';

export const grid = shape({
  name: 'grid',
  help: 'At the nodes of a grid, which are in reading order.',
  params: {
    ...extent(160, 100),
    columns: count(8, 1, 2048, 'Nodes from side to side.'),
    rows: count(5, 1, 2048, 'Nodes from top to bottom.'),
    orientation,
  },
  spawn(p, params, context) {
    const [columns, rows] = [params.columns.round(), params.rows.round()];
    const node = sample(p, params, context)[0].mul(columns.mul(rows)).floor().min(columns.mul(rows).sub(1));
    const row = node.add(0.5).div(columns).floor();
    const [x, y] = [
      [node.sub(row.mul(columns)), columns],
      [row, rows],
    ].map(([index, all]) => index.sub(all.sub(1).mul(0.5)).div(all.sub(1).max(1)));
    const at = vec2(x.mul(params.width), y.mul(params.height)).rotate(params.orientation);
    p.normal = at.withLength();
    p.position = p.position.add(at);
  },
});
