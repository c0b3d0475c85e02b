/**
 * The host data in which a part is told of elements. Each box has these words: its centre; half its width and height;
 * the radii of its corners, clockwise from the top left; and how far it has moved since the last step.
 */
export const BOXES = 'boxes';
export const BOX_WORDS = 10;
export const [BOX_RADII, BOX_SHIFT] = [4, 8];

export const elementParameters = {
  for: { kind: 'text', help: 'The selector of the elements. They are followed as the page is laid out and scrolled.' },
  fit: {
    kind: 'keyword',
    options: ['box', 'text'],
    default: 'box',
    help: "Each element's border box with its rounded corners, or its lines of text.",
  },
} as const;
