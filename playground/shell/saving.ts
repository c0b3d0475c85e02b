import { editor } from '../document/editor.ts';
import { EXPORTS } from '../document/export-code.ts';
import { toShareHash } from '../document/share-link.ts';
import { toFile } from '../document/work.ts';
import { preview } from '../preview/preview.ts';
import { record } from '../preview/record.ts';
import { BACKDROPS } from '../preview/stage.ts';

/** Chat and mail programs cut links of about this length. */
const LONG_LINK = 8000;
export const VIDEO_SECONDS = 10;

function download(blob: Blob, extension: string): void {
  const name =
    editor.work.name
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join('-') ?? 'effect';
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const downloadJson = (file: Parameters<typeof EXPORTS.JSON>[0]): void =>
  download(new Blob([EXPORTS.JSON(file)], { type: 'application/json' }), 'json');

export const saveJson = (work = editor.work): void => downloadJson(toFile(work));

/** With every particle where it is now. */
export async function saveMoment(): Promise<void> {
  const moment = await preview.live!.system.save({ particles: true });
  // The preview has its own say in some of the system's attributes.
  downloadJson({ ...moment, attributes: { seed: moment.attributes!.seed, ...editor.work.root.attributes } });
}

export const savePng = async (): Promise<void> => download(await preview.live!.system.snapshot(), 'png');

export async function saveVideo(): Promise<void> {
  // Any button of a notice dismisses it, and that is what stops the recording.
  const actions = { 'Stop and save': (): void => {} };
  const tell = (seconds: number): void => {
    const text = `Recording: ${Math.floor(seconds)} of ${VIDEO_SECONDS} s`;
    editor.notify({ topic: 'recording', kind: 'report', text, actions });
  };
  editor.show({ heldBy: 'recording' });
  tell(0);
  try {
    const video = await record(BACKDROPS[editor.view.backdrop], (seconds) => {
      const goesOn = seconds < VIDEO_SECONDS && editor.view.notices.some(({ topic }) => topic === 'recording');
      if (goesOn) tell(seconds);
      return goesOn;
    });
    download(video, 'webm');
  } finally {
    editor.dismiss('recording');
    if (editor.view.heldBy === 'recording') editor.show({ heldBy: undefined });
  }
}

/** Whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function share(): Promise<void> {
  return editor.attempt('share', async () => {
    await editor.settle();
    const link = new URL(await toShareHash(toFile(editor.work), editor.work.name), location.href).href;
    if (!(await copyText(link)))
      return editor.notify({ topic: 'share', kind: 'report', text: 'Copy this link to share the effect:', link });
    const more =
      link.length > LONG_LINK
        ? `It is ${link.length.toLocaleString('en')} characters long, which some apps cut short.`
        : 'The whole effect is in it, and nothing was uploaded.';
    editor.notify({ topic: 'share', kind: 'note', text: `Link copied. ${more}` });
  });
}
