import assert from 'node:assert/strict';
import { shownAt } from '../../scripts/testing/shown-at.js';
import { DOT, until } from './pages.js';

export const FAILURE = /particle-elements couldn't load its code/;

export const showsRed = (visit, at = [50, 50]) =>
  until(visit, async () => (await shownAt(visit.page, at))[0] === '255,0,0');

/** The page must be one in which a plain second `import()` can't recover. */
async function assertRemembers({ page }) {
  const attempt = () =>
    page.evaluate(() =>
      import('./probe.js').then(
        () => 'loads',
        () => 'fails',
      ),
    );
  await page.setOfflineMode(true);
  await attempt();
  await page.setOfflineMode(false);
  assert.equal(await attempt(), 'fails');
}

/** `firePreset()` rejects while the browser is offline, and then plays. */
export async function firesAfterOffline(cold, t, entry) {
  await cold.site.write('probe.js', '');
  const visit = await cold.open(t, '<button>Fire</button>', { entry });
  const { page } = visit;
  await assertRemembers(visit);
  await page.$eval(
    'button',
    (button, dot) => {
      window.pe.definePreset('dot', `<particle-emitter ${dot}></particle-emitter>`);
      button.onclick = () => {
        const { finished } = window.pe.firePreset('dot', { at: [50, 100] });
        window.failure = finished.catch((error) => error.message);
      };
    },
    DOT,
  );
  await page.setOfflineMode(true);
  await page.focus('button');
  await page.keyboard.press('Enter');
  assert.match(await page.evaluate('failure'), FAILURE);
  await page.evaluate('pe.stopEffects()');
  await page.setOfflineMode(false);
  await page.keyboard.press('Enter');
  await showsRed(visit, [50, 100]);
}

/** A system whose download of `chunks` failed says so, and draws once the browser is online. */
export async function startsAfterFailure(cold, t, { chunks, markup, entry }) {
  const visit = await cold.open(t, markup, { entry, network: (network) => network.fail(chunks) });
  const { page, network } = visit;
  await until(visit, () => page.evaluate('errors.length'));
  await page.waitForNetworkIdle({ idleTime: 100 });
  await page.setOfflineMode(true);
  for (const message of await page.evaluate('errors')) assert.match(message, FAILURE);
  network.mend();
  await page.setOfflineMode(false);
  await showsRed(visit);
  return visit;
}
