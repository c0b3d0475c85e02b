export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly width: number;
  readonly height: number;
}

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}
