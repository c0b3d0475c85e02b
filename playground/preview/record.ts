import { preview } from './preview.ts';
import { writeWebm, type Frame } from './webm.ts';

const FPS = 30;
const LONGEST_SIDE = 1920;

/**
 * Steps the preview and encodes each frame, so that the video is smooth however slow the machine.
 * It goes on for as long as `wantsMore`, which is told the seconds so far, returns true.
 */
export async function record(backdrop: string, wantsMore: (seconds: number) => boolean): Promise<Blob> {
  const { system } = preview.live!;
  const scale = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(system.clientWidth, system.clientHeight));
  const [width, height] = [system.clientWidth, system.clientHeight].map((side) => 2 * Math.ceil((side * scale) / 2));
  const config = { codec: 'vp8', width, height, framerate: FPS, bitrate: Math.max(2e6, width * height * 12) };
  if (!globalThis.VideoEncoder || !(await VideoEncoder.isConfigSupported(config)).supported)
    throw new Error("This browser can't encode WebM here: that needs WebCodecs, on HTTPS or on localhost.");

  const frames: Frame[] = [];
  let failure: Error | undefined;
  const encoder = new VideoEncoder({
    output(chunk): void {
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      frames.push({ bytes, isKey: chunk.type === 'key' });
    },
    error: (error) => (failure = error),
  });
  const context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false })!;
  context.fillStyle = backdrop;
  try {
    encoder.configure(config);
    let count = 0;
    do {
      await preview.step(Number(system.timeScale) / FPS);
      const picture = await createImageBitmap(await system.snapshot());
      context.fillRect(0, 0, width, height);
      context.drawImage(picture, 0, 0, width, height);
      picture.close();
      if (failure) throw failure;
      const frame = new VideoFrame(context.canvas, { timestamp: (count * 1e6) / FPS });
      encoder.encode(frame, { keyFrame: count % (2 * FPS) === 0 });
      frame.close();
    } while (wantsMore(++count / FPS) && system === preview.live!.system);
    await encoder.flush();
  } finally {
    if (encoder.state !== 'closed') encoder.close();
  }
  return writeWebm(frames, width, height, FPS);
}
