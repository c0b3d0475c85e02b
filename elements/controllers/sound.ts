import { SOUND } from '../../src/modules/sound/bands.ts';
import { Meter, WINDOW } from '../../src/modules/sound/meter.ts';
import type { Controller } from '../../src/player/controller.ts';
import type { ElementHost, PagePlayer, PageView } from '../base/element-host.ts';
import { hasTag } from '../base/nodes.ts';
import type { ParticleBehavior } from '../particle-behavior.ts';
import { resumeOnGesture, tapElement, tapTrack } from './audio-taps.ts';

type Source = AudioNode | HTMLMediaElement | MediaStreamTrack;

const isMedia = (value: unknown): value is HTMLMediaElement => hasTag(value, 'audio') || hasTag(value, 'video');

/** Measures a sound before each frame, and gives its part the bands. */
export default class SoundController implements Controller<PageView> {
  readonly #host: ElementHost;
  readonly #meter = new Meter();
  #source?: Source;
  /** What the source was playing when it was refused. */
  #refused?: string;
  #node?: AudioNode;
  #analyser?: AnalyserNode;
  #waiting?: AbortController;
  #time = 0;

  constructor(host: ElementHost) {
    this.#host = host;
  }

  sense({ simulation: { time } }: PagePlayer): void {
    const { part } = this.#host;
    const source = part.disabled ? undefined : this.#find();
    if (source !== this.#source) this.#release();
    this.#source = source;
    if (source && !this.#node) this.#listen(source);

    const meter = this.#meter;
    const context = this.#analyser?.context;
    // Once a context has run, it is the page that suspends it, and a gesture must not undo that.
    if (context?.state === 'running') this.#waiting?.abort();
    // An analyser that has stopped keeps its last window. Offline, that is the moment that is asked for.
    if (context?.state === 'running' || context instanceof OfflineAudioContext)
      this.#analyser!.getFloatFrequencyData(meter.decibels);
    else meter.decibels.fill(-Infinity);
    meter.measure(
      context?.sampleRate ?? 48_000,
      Math.max(0, time - this.#time),
      part.quantity('sensitivity')?.amount ?? 1,
      part.quantity('decay')?.amount ?? 0,
    );
    this.#time = time;
    part.setData(SOUND, meter.bands);
  }

  destroy(): void {
    this.#release();
    this.#host.part.setData(SOUND, []);
  }

  get #given(): unknown {
    return (this.#host.element as ParticleBehavior).source;
  }

  #find(): Source | undefined {
    const { part, target } = this.#host;
    const named = this.#given ?? (part.value('for') ? target('for').first : undefined);
    const source = isMedia(named) && named.srcObject instanceof MediaStream ? named.srcObject : named;
    if (source instanceof MediaStream) return source.getAudioTracks().find(({ readyState }) => readyState === 'live');
    if (isMedia(source) || (source instanceof AudioNode && source.numberOfOutputs)) return source;
    if (this.#given != null)
      this.#report(
        'this has no sound to hear; expected an AudioNode with an output, a MediaStream or a media element.',
      );
    else if (source || (part.value('for') && document.readyState !== 'loading'))
      this.#report(`${source ? 'that element has no sound' : 'nothing matches'}; expected an <audio> or a <video>.`);
    return undefined;
  }

  #listen(source: Source): void {
    if (isMedia(source)) {
      if (source.currentSrc === this.#refused) return;
      try {
        this.#node = tapElement(source);
      } catch (error) {
        this.#refused = source.currentSrc;
        this.#report((error as Error).message);
      }
    } else this.#node = source instanceof AudioNode ? source : tapTrack(source);
    if (!this.#node) return;
    const { context } = this.#node;
    this.#analyser = new AnalyserNode(context, { fftSize: WINDOW, smoothingTimeConstant: 0 });
    this.#node.connect(this.#analyser);
    if (context instanceof AudioContext) resumeOnGesture(context, (this.#waiting = new AbortController()).signal);
  }

  #release(): void {
    this.#waiting?.abort();
    // Connecting twice does nothing, and disconnecting throws if the page has done so already.
    this.#node?.connect(this.#analyser!);
    this.#node?.disconnect(this.#analyser!);
    this.#node = this.#analyser = this.#refused = undefined;
  }

  #report(problem: string): void {
    const { element, part } = this.#host;
    element.report(this.#given == null ? 'for' : 'source', this.#given ?? part.input('for'), problem);
  }
}
