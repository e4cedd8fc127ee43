import { readFileSync } from 'node:fs';
import { kilobytes } from './sizes.mjs';

export const loaderBudget = { requests: 25, kilobytes: 90 };

export const smallDesktop = `<aqua-desktop style="height: 100vh">
  <aqua-menu-bar>
    <aqua-menu label="Go"><aqua-menu-item>On Bread</aqua-menu-item></aqua-menu>
  </aqua-menu-bar>
  <aqua-window id="post" label="On Bread"><article>Flour, water and salt.</article></aqua-window>
  <aqua-dock>
    <aqua-dock-item label="On Bread"><aqua-icon name="document"></aqua-icon></aqua-dock-item>
  </aqua-dock>
</aqua-desktop>`;

/** What a page that is served from the project's root has fetched: every request, and its scripts' gzipped size. */
export async function weighLoaded(page) {
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  await page.waitForNetworkIdle({ idleTime: 200 });
  const paths = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const sizes = paths.filter((path) => path.endsWith('.js')).map((path) => kilobytes(readFileSync(`.${path}`)));
  return { requests: paths.length, kilobytes: Math.round(sizes.reduce((sum, size) => sum + size) * 10) / 10 };
}
