import { behavior } from './family.ts';

const factor = (channel: string) =>
  ({ kind: 'number', default: 1, min: 0, range: [0, 1], help: `Multiplies the ${channel} of its colour.` }) as const;

export const channels = behavior({
  name: 'channels',
  help: 'Multiplies red, green and blue, each by a range or a curve of its own.',
  params: { red: factor('red'), green: factor('green'), blue: factor('blue') },
  appearance(p, { red, green, blue }) {
    const [r, g, b, a] = p.color;
    p.color = [r.mul(red).min(1), g.mul(green).min(1), b.mul(blue).min(1), a];
  },
});
