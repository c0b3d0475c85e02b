import { node, type Values, type Written } from '../write.ts';
import { anyColor } from './color.ts';
import { RECOVERY } from './motion.ts';
import type { Options } from './options.ts';
import type { Scene } from './scene.ts';

/** The modes that each event can have here. */
const KNOWN = {
  hover: ['grab', 'bubble', 'repulse', 'attract', 'slow', 'bounce', 'trail', 'destroy'],
  press: ['push', 'remove', 'bubble', 'repulse', 'attract', 'trail', 'emitter', 'pop', 'drag', 'cannon'],
};
/** In px/s: how fast the pointer drives a particle that is right under it. */
const SPEEDS = { repulse: 3000, attract: 300 };

/** The modes that are on, each with the setting that names it. */
export function readModes(interactivity: Options): Scene['modes'] {
  const events = interactivity.at('events');
  const read = (when: keyof typeof KNOWN, event: Options): Map<string, Options> => {
    if (when === 'hover' && event.at('parallax').at('enable').boolean())
      event.at('parallax').refuse('There is no parallax.');
    event.ignore('parallax');
    const modes = new Map<string, Options>();
    for (const mode of event.enabled() ? event.at('mode').items() : []) {
      const name = mode.word();
      if (KNOWN[when].includes(name)) modes.set(name, mode);
      else if (name && name !== 'none') mode.refuse('The pointer has no such mode here.');
    }
    return modes;
  };
  interactivity.ignore('detectsOn', 'detect_on', 'modes');
  events.ignore('resize');
  return {
    hover: read('hover', events.at('onHover', 'onhover')),
    press: read('press', events.at('onClick', 'onclick')),
  };
}

export const hasMode = ({ modes }: Scene, ...names: string[]): boolean =>
  names.some((name) => modes.hover.has(name) || modes.press.has(name));

export const modeOptions = ({ root }: Scene, ...names: string[]): Options =>
  root
    .at('interactivity')
    .at('modes')
    .at(...names);

/** What the pointer needs to know of the particles that it acts on. */
interface Subject {
  readonly radius: number;
  /** The opacity that their layer multiplies by. */
  readonly dimmed: number;
  readonly recovers: boolean;
}

function bubble(options: Options, { radius, dimmed }: Subject, classic: boolean): Values {
  const size = options.at('size').number(radius);
  const opacity = options.at('opacity');
  // particles.js adds the size where it is the greater.
  const scale = (classic && size > radius ? size + radius : size) / Math.max(radius, 0.1);
  return {
    scale,
    opacity: opacity.present && Math.min(1, opacity.number(1) / dimmed),
    color: anyColor(options.at('color')),
  };
}

function pointerMode(name: string, mode: Options, subject: Subject, scene: Scene): Values | undefined {
  const options = modeOptions(scene, name);
  const radius = options.at('distance', 'radius').number(200);
  if (name === 'repulse' || name === 'attract') {
    const strength = subject.recovers ? SPEEDS[name] * RECOVERY : SPEEDS[name];
    return { mode: name === 'repulse' ? 'repel' : name, radius, strength };
  }
  if (name === 'bubble') return { mode: name, radius, ...bubble(options, subject, scene.dialect.classic) };
  if (name === 'slow') return { mode: name, radius, amount: 1 - 1 / options.at('factor').number(3, 1) };
  if (name === 'drag') return { mode: 'grab' };
  if (name === 'pop' || name === 'destroy') return { mode: 'remove', radius: Math.max(subject.radius, 4) };
  if (name !== 'remove') return undefined;
  mode.refuse('A click removes the particles near it, and not the oldest.');
  return { mode: 'remove', radius: 60 };
}

/** What the pointer does to one kind of particle. */
export function pointers(subject: Subject, scene: Scene): Written[] {
  return (['hover', 'press'] as const).flatMap((on) =>
    [...scene.modes[on]].flatMap(([name, mode]) => {
      const values = pointerMode(name, mode, subject, scene);
      return values ? [node('particle-pointer', { ...values, on: on === 'press' && on })] : [];
    }),
  );
}

/** The pointer and the page's elements, where particles bounce off them. */
export function obstacles(scene: Scene): Written[] {
  const found: Values[] = [];
  if (scene.modes.hover.has('bounce'))
    found.push({ shape: 'circle', follow: 'pointer', radius: modeOptions(scene, 'bounce').at('distance').number(200) });
  for (const event of scene.root.at('interactivity').at('events').at('onDiv', 'ondiv').items(8)) {
    if (!event.enabled()) continue;
    const ids = event
      .at('ids', 'elementId', 'el')
      .items()
      .map((id) => `#${id.string()}`);
    const selectors = [
      ...event
        .at('selectors')
        .items()
        .map((it) => it.string()),
      ...ids,
    ];
    const simple = selectors.filter((it) => it.length < 100 && /^[#.]?[a-z][\w-]*([#. ][a-z][\w-]*)*$/i.test(it));
    const isSolid = event
      .at('mode')
      .items()
      .some((mode) => /^(bounce|repulse)$/.test(mode.word()));
    event.ignore('type');
    if (isSolid && simple.length) found.push({ for: simple.join(', ') });
    if (!isSolid || simple.length < selectors.length)
      event.refuse('Elements can only keep particles out, and are found by their tag, id or class.');
  }
  return found.map((values) => node('particle-obstacle', { ...values, restitution: 1 }));
}
