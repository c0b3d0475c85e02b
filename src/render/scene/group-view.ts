import { SceneView } from './scene-view.ts';

export class GroupView extends SceneView {
  protected draw(): void {}
}
