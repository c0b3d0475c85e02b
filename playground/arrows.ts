const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The way that an arrow key points, with y down. */
export const arrowOf = ({ key }: KeyboardEvent): [x: number, y: number] | undefined => ARROWS[key];
