import { float } from '../../kernel/graph.ts';
import type { Context, Pack } from '../base/module.ts';
import { CELLS, CellGrid, GRID, GRID_BEFORE } from './cell-grid.ts';
import { fadeNear } from './fade.ts';
import { holdBack, obstacle, respond, type ObstacleParams } from './family.ts';

/** Keeps a particle of no size off a face itself, where it would be on neither side. In px. */
const SKIN = 0.05;

const gridOf = ({ keep }: ObstacleParams, { data }: Context): CellGrid =>
  new CellGrid(data(CELLS), data(GRID), keep === 'in');

const tiles = obstacle({
  name: 'tiles',
  help: 'The solid tiles of a `<tilemap-layer>`.',
  params: {
    for: { kind: 'text', help: "The selector of the `<tilemap-layer>`. By default, the system's first." },
    solid: {
      kind: 'text',
      help: 'The property that makes a tile solid where it is true. Without this and `layers`: `solid`, and the collision shapes of tiles.',
    },
    layers: {
      kind: 'text',
      help: 'Layers of the map, separated by commas. Without `solid`, all their tiles are solid.',
    },
  },

  /** A map that moves pushes what it runs into. */
  prepare(p, params, context) {
    const grid = gridOf(params, context);
    const [before, now] = [grid.locate(p.position, GRID_BEFORE), grid.locate(p.position)];
    const shift = now.sub(before);
    const { normal, depth } = grid.sweep(before, now, p.radius.add(SKIN), { wanted: shift.dot(shift).gt(0) });
    p.position = p.position.add(normal.mul(depth));
    if (params.mode === 'kill') respond(p, { normal, depth }, params, context);
  },

  constrain(p, params, context) {
    const grid = gridOf(params, context);
    const contact = grid.sweep(grid.locate(p.lastPosition), grid.locate(p.position), p.radius.add(SKIN));
    // It dies on the face, so that its splash isn't born underground.
    if (params.mode === 'kill') p.position = p.position.add(contact.normal.mul(contact.depth));
    respond(p, contact, params, context);
  },

  correct(p, params, context) {
    const grid = gridOf(params, context);
    const { depth } = grid.sweep(grid.locate(p.lastPosition), grid.locate(p.position), float(0), { entering: true });
    holdBack(p, depth.gt(0), params);
  },

  appearance(p, params, context) {
    fadeNear(p, params, (reach) => {
      const grid = gridOf(params, context);
      return grid.distance(grid.locate(p.position), reach).mul(params.keep === 'in' ? -1 : 1);
    });
  },
});

export default { modules: [tiles] } satisfies Pack;
