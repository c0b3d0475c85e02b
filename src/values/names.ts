/** A property's name as an attribute's: `timeScale` gives `time-scale`. */
export function kebabCase(name: string): string {
  return name.replace(/(?!^)[A-Z]/g, '-$&').toLowerCase();
}

/** An attribute's name as a property's: `time-scale` gives `timeScale`. */
export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
