/** Users' own presets and palettes. They hide built-in ones of the same name. */
export const ownPresets = new Map<string, string>();
export const ownPalettes = new Map<string, readonly string[]>();
let edits = 0;
let snapshot: Definitions | undefined;

function keyOf(name: string): string {
  if (typeof name === 'string' && /^[\w-]{1,64}$/.test(name)) return name.toLowerCase();
  throw new TypeError('A preset or a palette needs a name of up to 64 letters, digits and hyphens.');
}

/** Names some markup: a `<particle-system>`, or what goes inside one. */
export function definePreset(name: string, markup: string): void {
  if (typeof markup !== 'string' || markup.length > 1e5 || !/<particle-emitter/i.test(markup))
    throw new TypeError('definePreset: expected up to 100,000 characters of markup, with a <particle-emitter>.');
  ownPresets.set(keyOf(name), markup);
  edits++;
}

/** Names a list of CSS colours, the lightest first. */
export function definePalette(name: string, colors: readonly string[]): void {
  if (!Array.isArray(colors) || !colors.length || colors.length > 16 || colors.some((css) => typeof css !== 'string'))
    throw new TypeError('definePalette: expected an array of 1 to 16 CSS colours.');
  ownPalettes.set(keyOf(name), [...colors]);
  edits++;
}

/** Says whether there was such a preset of one's own. */
export function removePreset(name: string): boolean {
  edits++;
  return ownPresets.delete(keyOf(name));
}

/** Says whether there was such a palette of one's own. */
export function removePalette(name: string): boolean {
  edits++;
  return ownPalettes.delete(keyOf(name));
}

/** The user's presets and palettes at one moment. */
export type Definitions = Readonly<{ presets: typeof ownPresets; palettes: typeof ownPalettes; edits: number }>;

/** It is the same object until something is defined or removed. */
export function definitionsNow(): Definitions {
  if (snapshot?.edits !== edits) snapshot = { presets: new Map(ownPresets), palettes: new Map(ownPalettes), edits };
  return snapshot;
}
