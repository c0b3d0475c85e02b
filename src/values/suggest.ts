/** Whether so many insertions, deletions, substitutions or swaps of neighbours turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (!edits || Math.abs(a.length - b.length) > edits) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  const skip = (inA: number, inB: number): boolean => isWithin(a.slice(i + inA), b.slice(i + inB), edits - 1);
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (a[i] === b[i + 1] && a[i + 1] === b[i] && skip(2, 2));
}

/** The closest candidate, whatever its case: one edit away for a word of three letters or more, two from six. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  const list = [...candidates];
  for (let edits = 0; edits <= Math.min(2, word.length / 3); edits++) {
    const match = list.find((candidate) => isWithin(lower, candidate.toLowerCase(), edits));
    if (match) return match;
  }
  return undefined;
}

/** A sentence to append to a message, with its leading space; or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match ? ` Did you mean "${match}"?` : '';
}
