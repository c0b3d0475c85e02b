const GESTURES = ['pointerup', 'keydown', 'click'];

/** An element can be routed through Web Audio only once, and for good, so the context and these nodes are never let go. */
const routes = new WeakMap<HTMLMediaElement, AudioNode>();
let shared: AudioContext | undefined;

/** Resumes a context at each gesture, until the signal aborts. */
export function resumeOnGesture(context: AudioContext, signal?: AbortSignal): void {
  for (const type of GESTURES) addEventListener(type, () => resume(context), { capture: true, signal });
}

function resume(context: AudioContext): void {
  // It is refused only by a context that has been closed, which has nothing more to hear.
  if (context.state !== 'running') context.resume().catch(() => {});
}

function sharedContext(): AudioContext {
  if (!shared) resumeOnGesture((shared = new AudioContext()));
  return shared;
}

function isReadable({ currentSrc, crossOrigin }: HTMLMediaElement): boolean {
  return crossOrigin !== null || /^(data|blob):/.test(currentSrc) || new URL(currentSrc).origin === origin;
}

/** The node of an element's sound, or none yet. It throws where there can be none. */
export function tapElement(media: HTMLMediaElement): AudioNode | undefined {
  if (routes.has(media)) return routes.get(media);
  if (media.paused || !media.readyState) return undefined;
  if (media.currentSrc && !isReadable(media))
    throw new Error('its sound is from another origin; expected `crossorigin` on the element, and CORS on the server.');
  const context = sharedContext();
  // A context that isn't running would silence the element.
  if (context.state !== 'running') return undefined;
  let node;
  try {
    node = context.createMediaElementSource(media);
  } catch (cause) {
    throw new Error('the page has routed this element through Web Audio already; expected that node as `source`.', {
      cause,
    });
  }
  node.connect(context.destination);
  media.addEventListener('play', () => resume(context));
  routes.set(media, node);
  return node;
}

/** A track is only listened to: a microphone that was played would howl. */
export const tapTrack = (track: MediaStreamTrack): AudioNode =>
  sharedContext().createMediaStreamSource(new MediaStream([track]));
