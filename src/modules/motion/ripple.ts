import { exp, sinTurns } from '../../kernel/functions.ts';
import { behavior } from '../behaviors/family.ts';
import { extent, length, pace } from './quantities.ts';

export const ripple = behavior({
  name: 'ripple',
  help: 'Sends rings of waves out through particles where they are drawn, and leaves their motion alone.',
  params: {
    amplitude: { ...length(8, 'How far a particle goes each way.'), range: [0, 40] },
    wavelength: extent(80, 'The distance between rings.'),
    speed: pace(80, 'How fast the rings spread. A negative one draws them in.'),
    reach: extent(400, 'The distance over which the waves fade to 1/e.'),
    swell: { kind: 'number', default: 0, min: 0, max: 1, help: 'The share by which a crest enlarges a particle.' },
  },
  appearance(p, { amplitude, wavelength, speed, reach, swell }, { center, time }) {
    const offset = p.position.sub(center);
    const distance = offset.length();
    const wave = sinTurns(distance.sub(speed.mul(time)).div(wavelength)).mul(exp(distance.div(reach).neg()));
    p.position = p.position.add(offset.withLength(wave.mul(amplitude)));
    p.size = p.size.mul(wave.mul(swell).add(1));
  },
});
