/** Trimmed, and without the quotes round it if it has any. */
export const unquote = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/s, '$2');
