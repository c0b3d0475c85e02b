import { SceneView } from './scene-view.ts';

export class GroupLayer extends SceneView {
  protected draw(): void {}
}
