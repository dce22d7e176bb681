import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Linux x64 build inside @sparticuz/chromium, for a machine without a browser. */
async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  // The package reuses any file named chromium in the temporary folder, so it gets its own.
  const folder = fileURLToPath(new URL('../../node_modules/.cache/chromium', import.meta.url));
  mkdirSync(folder, { recursive: true });
  const before = { ...process.env };
  // Told that it is on Lambda, it also unpacks NSS and fonts, which a bare machine lacks.
  Object.assign(process.env, { TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const { LD_LIBRARY_PATH } = process.env;
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, before);
  // Its own font settings name a folder that only Lambda has.
  const FONTCONFIG_FILE = join(folder, 'fonts.conf');
  writeFileSync(
    FONTCONFIG_FILE,
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    headless: 'shell',
    env: { ...before, LD_LIBRARY_PATH, FONTCONFIG_FILE },
  };
}

/** Puppeteer's launch options. `CHROME_PATH=bundled` picks the unpacked build on any machine. */
export async function chromiumOptions(...args) {
  const installed = process.env.CHROME_PATH || findOnPath(NAMES) || ELSEWHERE.find(existsSync);
  return {
    ...(installed && installed !== 'bundled'
      ? { executablePath: installed }
      : await unpackChromium()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  };
}

export const launchChromium = async (...args) => puppeteer.launch(await chromiumOptions(...args));
