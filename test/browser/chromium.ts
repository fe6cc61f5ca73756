import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The headless shell starts faster. */
const FIND = 'command -v chromium-headless-shell || command -v chromium';

export const chromiumPath = () =>
  process.env.CHROMIUM ?? execSync(FIND, { encoding: 'utf8' }).trim();

/** The value of a script in an empty page. It comes back as JSON, since Playwright is slow to pass long lists. */
export async function inChromium<T>(script: string): Promise<T> {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage();
    await page.setContent('<!DOCTYPE html><div></div>');
    return JSON.parse(await page.evaluate(`JSON.stringify(eval(${JSON.stringify(script)}))`));
  } finally {
    await browser.close();
  }
}
