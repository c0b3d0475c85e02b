import { rgba } from '../../kernel/color.ts';
import { behavior } from '../behaviors/family.ts';
import { cyclesOf, rhythm } from './clock.ts';
import { tint } from './highlight.ts';

export const colorCycle = behavior({
  name: 'color-cycle',
  help: 'Takes particles round the wheel of hues.',
  params: {
    ...rhythm(0.25),
    saturation: { kind: 'number', default: 0.9, min: 0, max: 1, help: 'As in `hsl()`, from 0 to 1.' },
    lightness: { kind: 'number', default: 0.6, min: 0, max: 1, help: 'As in `hsl()`, from 0 to 1.' },
    amount: { kind: 'number', default: 1, min: 0, max: 1, help: 'How much of its own colour it covers.' },
  },
  appearance(p, params, context) {
    const { saturation, lightness, amount } = params;
    const hue = cyclesOf(p, params, context);
    // HSL to sRGB, as in CSS Color 4.
    const swing = saturation.mul(lightness.min(lightness.oneMinus()));
    const [r, g, b] = [0, 8, 4].map((start) => {
      const k = hue
        .add(start / 12)
        .fract()
        .mul(12);
      return lightness.sub(swing.mul(k.sub(3).min(k.neg().add(9)).clamp(-1, 1)));
    });
    tint(p, rgba(r, g, b), amount);
  },
});
