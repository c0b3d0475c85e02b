import { COLOR_NAMES } from './color-names.ts';
import { splitLiteral, toBaseUnit } from './quantity.ts';
import type { Rgba } from './value.ts';

// The conversions are those of CSS Color Module Level 4.

type Triple = readonly number[];

const clamp = (n: number): number => Math.min(Math.max(n, 0), 1);

function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const light = clamp(lightness / 100);
  const reach = clamp(saturation / 100) * Math.min(light, 1 - light);
  return [0, 8, 4].map((offset) => {
    const k = (offset + hue / 30) % 12;
    return light - reach * Math.max(-1, Math.min(k - 3, 9 - k, 1));
  });
}

function fromHwb([hue, whiteness, blackness]: Triple): Triple {
  const white = Math.max(whiteness / 100, 0);
  const sum = white + Math.max(blackness / 100, 0);
  return fromHsl([hue, 100, 50]).map((channel) => (sum >= 1 ? white / sum : channel * (1 - sum) + white));
}

function fromOklab([lightness, a, b]: Triple): Triple {
  const light = clamp(lightness);
  const l = (light + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (light - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (light - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ].map((linear) => (linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear));
}

function fromOklch([lightness, chroma, hue]: Triple): Triple {
  const radius = Math.max(chroma, 0);
  const angle = (hue * Math.PI) / 180;
  return fromOklab([lightness, radius * Math.cos(angle), radius * Math.sin(angle)]);
}

/** In place of the value of 100%, for a component that is an angle. */
const HUE = 0;

/** For each function: the value of 100% in each component, and the conversion to sRGB. */
const SPACES: Readonly<Record<string, readonly [Triple, (components: Triple) => Triple]>> = {
  rgb: [[255, 255, 255], (channels) => channels.map((channel) => channel / 255)],
  hsl: [[HUE, 100, 100], fromHsl],
  hwb: [[HUE, 100, 100], fromHwb],
  oklab: [[1, 0.4, 0.4], fromOklab],
  oklch: [[1, 0.4, HUE], fromOklch],
};

function parseComponent(text: string, full: number): number {
  if (text === 'none') return 0;
  const [amount, suffix] = splitLiteral(text);
  if (full !== HUE) return suffix === '%' ? (amount * full) / 100 : suffix ? NaN : amount;
  if (!/^(|deg|g?rad|turn)$/.test(suffix)) return NaN;
  const degrees = suffix === 'grad' ? amount * 0.9 : toBaseUnit(amount, suffix);
  return ((degrees % 360) + 360) % 360;
}

function parseHex(digits: string): Rgba {
  const long = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const byte = (index: number): number => parseInt(long.slice(index, index + 2), 16) / 255;
  return [byte(0), byte(2), byte(4), byte(6)];
}

/** A colour's channels, clipped to sRGB; undefined for other text, and for a colour that needs a document. */
export function parseCssColor(css: string): Rgba | undefined {
  const text = css.trim().toLowerCase();
  if (Object.hasOwn(COLOR_NAMES, text)) return parseHex(COLOR_NAMES[text]);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return parseHex(text.slice(1));
  const [, name, list] = /^(rgba?|hsla?|hwb|oklab|oklch)\((.*)\)$/s.exec(text) ?? [];
  if (!name) return undefined;
  const parts = /^(rgb|hsl).*,/s.test(text)
    ? list.split(',').map((part) => part.trim())
    : /^(\S+) (\S+) ([^\s/]+)(?: ?\/ ?(\S+))?$/.exec(list.trim().replace(/\s+/g, ' '))?.slice(1);
  if (!parts || parts.length < 3 || parts.length > 4) return undefined;
  const [fulls, toRgb] = SPACES[name.replace(/a$/, '')];
  const components = fulls.map((full, i) => parseComponent(parts[i], full));
  const alpha = parseComponent(parts[3] ?? '1', 1);
  const [red, green, blue] = toRgb(components).map(clamp);
  const valid = [...components, red, green, blue, alpha].every(Number.isFinite);
  return valid ? [red, green, blue, clamp(alpha)] : undefined;
}
