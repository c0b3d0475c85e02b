import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';

it('every entry can be imported where there is no DOM', async () => {
  assert.equal(typeof document, 'undefined');
  const folder = new URL('../../elements/define/', import.meta.url);
  for (const name of readdirSync(folder)) await import(new URL(name, folder));
  const { ParticleSystem, defineElements } = await import('../../elements/index.ts');
  defineElements({ prefix: 'fx' });
  assert.equal(ParticleSystem.tag, 'particle-system');
});
