import { mod } from '../../kernel/functions.ts';
import { read, type Float, type Int } from '../../kernel/graph.ts';
import { FRAMES_WORD, LOOK_WORDS } from '../../program/looks.ts';
import type { Pack } from '../base/module.ts';
import { behavior } from '../behaviors/family.ts';

/** A binary search of this many steps covers the 8,192 frames of a sheet's longest animation there and back. */
const SEARCH_STEPS = 13;

const frameNumber = { kind: 'number', min: 0, max: 8192, range: [0, 16] } as const;

const framesWord = (look: Int): Int => read('looks', look.mul(LOOK_WORDS).add(FRAMES_WORD));

const flipbook = behavior({
  name: 'flipbook',
  help: "Plays the frames of each particle's texture: a grid, or a sheet's animation.",
  params: {
    fps: {
      kind: 'number',
      unit: '1/s',
      min: 0,
      range: [0, 60],
      help: "Frames a second. Without it, the sheet's own durations, or else once over the particle's life.",
    },
    mode: {
      kind: 'keyword',
      options: ['loop', 'once', 'bounce', 'life'],
      default: 'loop',
      help: 'After the last frame: start again, stay there, or run back. `life` plays once over life, whatever the rate.',
    },
    first: { ...frameNumber, default: 0, help: 'The first frame to use, from 0.' },
    last: { ...frameNumber, help: "The last frame to use. Without it, the texture's last." },
    skip: {
      ...frameNumber,
      default: 0,
      help: 'Frames to skip ahead: a range starts each particle at a random one, and a curve plays them.',
    },
    finish: {
      ...frameNumber,
      default: 0,
      help: 'How many of the last frames are kept out of the loop, and play once as the particle dies.',
    },
  },
  appearance(p, params) {
    const { mode, fps } = params;
    const look = p.getBits('texture');
    const word = framesWord(look).toFloat().gt(0).selectInt(framesWord(look), 0);
    const [base, count] = [word.shr(16), word.and(0xffff).toFloat()];
    const top = count.sub(1).max(0);
    const first = params.first.floor().min(top);
    const last = (params.last?.floor().min(top) ?? top).max(first);
    const finishing = params.finish.floor().min(last.sub(first));
    const looped = last.sub(first).add(1).sub(finishing);
    const ending = first.add(looped);

    // Time is counted in milliseconds where the sheet's durations are used, and otherwise in frames.
    const endOf = (frame: Float): Float =>
      framesWord(base.add(frame.max(0).min(top).toInt()))
        .toFloat()
        .mul(-1);
    const timed = fps || mode === 'life' ? undefined : endOf(top).gt(0);
    const startOf = (frame: Float): Float => timed?.select(frame.gt(0).select(endOf(frame.sub(1)), 0), frame) ?? frame;
    const [from, to, end] = [startOf(first), startOf(ending), startOf(last.add(1))];
    const overLife = end.sub(from).div(p.lifetime.max(1e-6));
    const speed = mode === 'life' ? overLife : (fps ?? timed!.select(1000, overLife));

    const span = to.sub(from).max(1e-6);
    const gone = p.age.mul(speed).add(params.skip.floor().mul(span).div(looped));
    let into = mode === 'once' ? gone : mod(gone, span);
    if (mode === 'bounce') {
      // The frames at the two ends show once in a cycle, and not twice.
      const turn = startOf(ending.sub(1)).sub(from);
      const cycle = mod(gone, span.add(turn.sub(startOf(first.add(1)).sub(from)).max(0)));
      into = cycle.lt(span).select(cycle, turn.add(span).sub(cycle).sub(1e-3));
    }
    const left = p.lifetime.sub(p.age).mul(speed);
    const closing = finishing
      .gt(0)
      .and(speed.gt(0))
      .and(left.le(end.sub(to)));
    const time = closing.select(end.sub(left), from.add(into));

    let frame = time.floor();
    if (timed) {
      let found = first;
      for (let step = 2 ** (SEARCH_STEPS - 1); step >= 1; step /= 2)
        found = endOf(found.add(step - 1))
          .le(time)
          .select(found.add(step), found);
      frame = timed.select(found, frame);
    }
    frame = frame.min(closing.select(last, ending.sub(1))).max(first);
    p.setBits('texture', count.gt(1).selectInt(base.add(frame.toInt()), look));
  },
});

export default { modules: [flipbook] } satisfies Pack;
