import { presets } from 'particle-elements/catalog';
import { readEffect, type EffectFile } from 'particle-elements/formats';
import { sentenceCase } from '../document/kinds.ts';

export interface Example {
  readonly title: string;
  readonly markup: string;
}

export interface Topic {
  readonly title: string;
  readonly demos: readonly Example[];
}

/** What a first visit shows: plain values, and a few things to drag. */
export const WELCOME: Example = {
  title: 'Whirl',
  markup: `<particle-system prewarm="5s">
  <particle-emitter x="20%" y="56%" shape="circle" radius="6%" rate="900" lifetime="4..6s" speed="38..66%"
    angle="8..38" size="0 -> 0.4..1% @10% -> 0.3%" opacity="0.9 -> 0.9 @80% -> 0" color="#35c8ff -> #7c6bff @35% -> #ff5fa8 @70% -> #ffb13d"></particle-emitter>
  <force-field type="point" x="52%" y="48%" strength="60%"></force-field>
  <force-field type="noise" strength="14%"></force-field>
  <force-field type="drag" strength="0.3"></force-field>
  <particle-layer scale="6" opacity="0.04"></particle-layer>
  <particle-layer shape="spark" streak="0.05"></particle-layer>
</particle-system>`,
};

export const BLANK: Example = {
  title: 'New effect',
  markup: '<particle-system><particle-emitter rate="120" color="#8f7dff"></particle-emitter></particle-system>',
};

const presetsOf = (motions: boolean): Example[] =>
  presets
    .filter(({ isMotion }) => isMotion === motions)
    .map(({ name, markup }) => ({ title: sentenceCase(name), markup }));

export const PRESET_TOPICS: readonly Topic[] = [
  { title: 'Presets', demos: presetsOf(false) },
  { title: 'Motions', demos: presetsOf(true) },
];

/** The build writes them from the demos that need no script and no page round them. */
export async function fetchDemos(): Promise<Topic[]> {
  const response = await fetch('demos.json');
  if (!response.ok) throw new Error(`The demos didn't load: the server answered ${response.status}.`);
  return response.json() as Promise<Topic[]>;
}

export const readExample = async ({ markup }: Example): Promise<EffectFile> => (await readEffect(markup)).effect;
