import { float, int, type Bool, type Float, type FloatLike } from './graph.ts';

export const TAU = 2 * Math.PI;

/** Σ coefficients[i] · xⁱ, by Horner's rule. */
function polynomial(x: Float, coefficients: number[]): Float {
  return coefficients.reduceRight((sum, coefficient) => sum.mul(x).add(coefficient), float(0));
}

const series = (terms: number, term: (n: number) => number): number[] =>
  Array.from({ length: terms }, (_, n) => term(n));
const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

const SINE = series(6, (n) => ((-1) ** n * TAU ** (2 * n + 1)) / factorial(2 * n + 1));
const POWER_OF_TWO = series(8, (n) => Math.LN2 ** n / factorial(n));
const ARTANH = series(5, (n) => 2 / (2 * n + 1));
const ARCTANGENT = series(7, (n) => (-1) ** n / (2 * n + 1));

const SIGN_BIT = 1 << 31;

/** `value`, negated where `source` is negative. */
const flipSign = (value: Float, source: Float): Float => value.bits().xor(source.bits().and(SIGN_BIT)).asFloat();

/** The sine of an angle in turns, so that quarter turns are exact. */
export function sinTurns(turns: Float): Float {
  const centred = turns.sub(turns.round());
  const folded = centred.abs().min(float(0.5).sub(centred.abs()));
  return flipSign(polynomial(folded.squared(), SINE).mul(folded), centred);
}

export const sin = (radians: FloatLike): Float => sinTurns(float(radians).mul(1 / TAU));
export const cos = (radians: FloatLike): Float =>
  sinTurns(
    float(radians)
      .mul(1 / TAU)
      .add(0.25),
  );

/** In radians, from −π to π; 0 at the origin. */
export function atan2(y: FloatLike, x: FloatLike): Float {
  const [across, down] = [float(x).abs(), float(y).abs()];
  const slope = across.min(down).div(across.max(down).max(1e-30));
  // atan s = π/4 + atan((s − 1) / (s + 1)) keeps the series' argument below tan(π/8).
  const steep = slope.gt(Math.SQRT2 - 1);
  const z = steep.select(slope.sub(1).div(slope.add(1)), slope);
  const octant = polynomial(z.squared(), ARCTANGENT)
    .mul(z)
    .add(steep.select(Math.PI / 4, 0));
  const quadrant = down.gt(across).select(float(Math.PI / 2).sub(octant), octant);
  const half = float(x).lt(0).select(float(Math.PI).sub(quadrant), quadrant);
  return float(y).lt(0).select(half.neg(), half);
}

/** Never overflows: the result stays between 2⁻¹²⁶ and 2¹²⁷. */
export function exp(x: FloatLike): Float {
  const power = float(x).mul(Math.LOG2E).clamp(-126, 127);
  const whole = power.round();
  return polynomial(power.sub(whole), POWER_OF_TWO).mul(whole.toInt().add(127).shl(23).asFloat());
}

/** The natural logarithm of |x|; about −88 at 0. */
export function log(x: FloatLike): Float {
  // Splits off the exponent so that the mantissa lies between √½ and √2.
  const root = float(Math.SQRT1_2).bits();
  const shifted = float(x)
    .abs()
    .bits()
    .add(int(127 << 23).sub(root));
  const mantissa = shifted.and(0x7fffff).add(root).asFloat();
  const z = mantissa.sub(1).div(mantissa.add(1));
  const result = shifted.shr(23).sub(127).toFloat().mul(Math.LN2).add(polynomial(z.squared(), ARTANH).mul(z));
  // The bits of a NaN or an infinity would pass for a large number.
  return isWithin(float(x), Infinity).select(result, float(x).abs());
}

/** A negative base gives a negative result for an odd exponent, and is otherwise taken as positive. */
export function pow(base: FloatLike, exponent: FloatLike): Float {
  const [a, b] = [float(base), float(exponent)];
  const size = a.eq(0).select(b.eq(0).toFloat(), exp(log(a).mul(b)));
  return a.lt(0).and(mod(b, 2).eq(1)).select(size.neg(), size);
}

/** The remainder, with the sign of `b`. */
export const mod = (a: FloatLike, b: FloatLike): Float => float(a).sub(float(a).div(b).floor().mul(b));

export const mix = (a: FloatLike, b: FloatLike, t: FloatLike): Float => float(b).sub(a).mul(t).add(a);

export const sign = (x: FloatLike): Float => float(x).gt(0).toFloat().sub(float(x).lt(0).toFloat());

export function smoothstep(low: FloatLike, high: FloatLike, x: FloatLike): Float {
  const t = float(x).sub(low).div(float(high).sub(low)).clamp();
  return t.squared().mul(t.mul(-2).add(3));
}

/** False for NaN too. It looks at the bits, since a shader compiler may assume that no float is NaN. */
export const isWithin = (x: Float, limit: number): Bool => x.bits().and(~SIGN_BIT).lt(float(limit).bits());

/** NaN and the infinities become 0. */
export const finite = (x: Float): Float => isWithin(x, Infinity).select(x, 0);
