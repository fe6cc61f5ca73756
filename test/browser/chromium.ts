import { execSync } from 'node:child_process';
import { chromium, type Page } from 'playwright-core';

/** The headless shell starts faster. */
const FIND = 'command -v chromium-headless-shell || command -v chromium';

export const chromiumPath = () =>
  process.env.CHROMIUM ?? execSync(FIND, { encoding: 'utf8' }).trim();

/** Gives `use` an empty page in Chromium. */
export async function inChromium<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage();
    await page.setContent('<!DOCTYPE html><div></div>');
    return await use(page);
  } finally {
    await browser.close();
  }
}
