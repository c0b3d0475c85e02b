/** A computed `<length-percentage>`, which is a sum of at most one of each. */
export function lengthOf(css: string, whole: number): number {
  const terms = [...css.replaceAll(' ', '').matchAll(/(-?[\d.]+(?:e[+-]?\d+)?)(%|px)/g)];
  return terms.reduce((sum, [, amount, unit]) => sum + +amount * (unit === '%' ? whole / 100 : 1), 0);
}

/** The one or two lengths of a computed position or radius. */
export const pairOf = (css: string): string[] => css.match(/calc\(.*?\)|\S+/g) ?? ['0px'];

/** As CSS names and orders them. */
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
