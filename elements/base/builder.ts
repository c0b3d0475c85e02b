import type { EffectNode } from '../../src/formats/effect/effect-file.ts';

/** Makes the element of an effect's node, with those inside it. */
export type Builder = (node: EffectNode) => HTMLElement;

let provide!: (load: () => Promise<Builder>) => void;
const loader = new Promise<() => Promise<Builder>>((resolve) => (provide = resolve));

/** The builder, once `loadBuilder()` has resolved. */
export let builder: Builder | undefined;

/** The builder needs every element's class, and so none of those can import it. `<particle-system>` says where it is. */
export const provideBuilder = provide;

export async function loadBuilder(): Promise<void> {
  builder = await (await loader)();
}
