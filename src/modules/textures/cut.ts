/** A rectangle of a sprite sheet's image, in its pixels. */
export interface Cut {
  /** Its place in the image. Where it is `rotated`, it lies there turned a quarter clockwise, `height` wide. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rotated: boolean;
  /** Its place and the whole size, before its empty edges were trimmed. */
  readonly left: number;
  readonly top: number;
  readonly fullWidth: number;
  readonly fullHeight: number;
}
