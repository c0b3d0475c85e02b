import { parseCssColor } from '../../../values/css-color.ts';
import type { Config } from '../config.ts';

export const WHITE = [1, 1, 1];

/** Red, green and blue from 0 to 1: of a number, of hex digits with or without `#` or `0x`, or of a CSS colour. */
export function readColor(setting: Config): number[] {
  const { raw } = setting;
  const text = typeof raw === 'number' ? raw.toString(16).padStart(6, '0') : typeof raw === 'string' ? raw.trim() : '';
  // Of eight digits, the first two are an alpha that a tint doesn't use.
  const digits = /^(?:#|0x)?(?:[\da-f]{2})?([\da-f]{6})$/i.exec(text)?.[1];
  const color = parseCssColor(digits ? `#${digits}` : text.slice(0, 100));
  if (color) setting.ignore();
  else if (setting.present) setting.refuse('It should be a colour, so white is used.');
  return color ? color.slice(0, 3) : WHITE;
}

/** One of our blends for the name of one of Pixi's. Nothing for `normal`. */
export function readBlend(setting: Config, name = setting.string('normal')): string | undefined {
  const known = /^(normal|inherit|src.over|add|multiply|screen)(?:.npm)?$/.exec(name.trim().toLowerCase() || 'normal');
  if (!known) setting.refuse('The blends here are normal, add, multiply and screen, so normal is used.');
  return ['add', 'multiply', 'screen'].find((blend) => blend === known?.[1]);
}
