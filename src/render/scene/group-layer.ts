import { SceneView } from './scene-layer.ts';

export class GroupLayer extends SceneView {
  protected draw(): void {}
}
