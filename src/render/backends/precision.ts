/** GLSL with 32-bit floats throughout, which every WebGL2 has. */
export const inHighPrecision = (source: string): string => source.replace(/\b(medium|low)p\b/g, 'highp');
