import { fromCorner, sceneLayer } from './common.ts';

export default sceneLayer('layer-group', 'Holds layers, which move, fade and pause with it.', fromCorner);
