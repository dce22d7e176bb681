// Installs the packed tarball beside the apps in project/, outside the checkout, and drives each.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { chromium } from 'playwright-core';
import { emptyProject, npmInstall, pack, run } from '../package/install.js';
import { chromiumOptions } from '../runner/chromium.js';
import { errorsOf, serve } from '../runner/serve.js';
import { checkAccountField } from './project/testing/playwright.js';

const SOURCE = 'test/apps/project';
const SAVED = 'DE89370400440532013000';
const project = emptyProject();
const pages = {};
let browser, plain, bundled;

before(async () => {
  cpSync(SOURCE, project, { recursive: true });
  npmInstall(project, pack(project));
  run(project, 'npm', 'run', 'build');
  [plain, bundled] = [await serve(project), await serve(join(project, 'built/pages'), pages)];
  browser = await chromium.launch({ ...(await chromiumOptions()), headless: true });
});

after(async () => {
  await browser?.close();
  for (const server of [plain, bundled]) server?.close();
  rmSync(project, { recursive: true });
});

async function open(path) {
  const page = await browser.newPage();
  const errors = errorsOf(page);
  page.setDefaultTimeout(15_000);
  await page.goto(`${(path.startsWith('plain') ? plain : bundled).origin}/${path}.html`, {
    waitUntil: 'networkidle',
  });
  return { page, errors, input: page.getByRole('textbox', { name: 'Account' }) };
}

async function drive({ page, errors, input }) {
  const click = (name) => page.getByRole('button', { name }).click();
  const shows = (text) =>
    page
      .locator('output')
      .and(page.getByText(text, { exact: true }))
      .waitFor();

  const atStart = [await page.locator('output').innerText(), await input.inputValue()];
  await input.press('Control+a');
  await input.pressSequentially('no931117947');
  await shows('NO931117947 not ready');
  await click('Pay');
  await page.getByText('4 are missing').waitFor();
  await shows('NO931117947 not ready');

  await input.evaluate((element) => element.setSelectionRange(4, 4));
  await page.keyboard.type('8601');
  await shows('NO9386011117947 ready');
  assert.deepEqual(await input.evaluate(({ value, selectionStart }) => [value, selectionStart]), [
    'NO93 8601 1117 947',
    9,
  ]);

  await click('Reset');
  await shows(atStart[0].trim() || 'not ready');
  assert.equal(await input.inputValue(), atStart[1]);

  await click('Use saved');
  await shows(`${SAVED} ready`);
  assert.equal(await input.inputValue(), 'DE89 3704 0044 0532 0130 00');
  await input.press('Enter');
  await shows(`Paid ${SAVED}`);
  assert.deepEqual(errors, []);
}

for (const path of [
  'plain/index',
  'react/index',
  'react/hook-form',
  'vue/index',
  'svelte/index',
  'angular/index',
]) {
  it(`${path} edits, sets, validates, resets and submits`, async () => drive(await open(path)));
}

it('React renders on a server, and hydrates without an error', async () => {
  const rendered = run(project, 'node', 'built/server/server.js').trim();
  const shell = readFileSync(join(project, 'built/pages/react/hydrated.html'), 'utf8');
  pages['/react/hydrated.html'] = shell.replace('id="app">', `id="app">${rendered}`);
  const app = await open('react/hydrated');
  assert.equal(await app.input.inputValue(), 'NO93 8601 1117 947');
  await drive(app);
});

it('the tag types accept the apps, and refuse wrong attributes', () => {
  assert.match(run(project, 'npm', 'run', 'typecheck'), /0 errors/i);
});

it('the Playwright recipe passes', async () => checkAccountField((await open('plain/index')).page));

it('the jsdom recipe passes', () => assert.equal(run(project, 'node', 'testing/jsdom.js'), ''));
