import { execSync } from 'node:child_process';
import { chromium, type Page } from 'playwright-core';

/** Gives `use` an empty page in Chromium, which is found in `CHROMIUM` or on the path. */
export async function inChromium<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const executablePath =
    process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    await page.setContent('<!DOCTYPE html><div></div>');
    return await use(page);
  } finally {
    await browser.close();
  }
}
