import assert from 'node:assert/strict';

export async function checkAccountField(page) {
  const input = page.getByRole('textbox', { name: 'Account' });
  await input.fill('no9386011117974');
  await page.getByText('Two digits swapped?').waitFor();

  assert.equal(await input.inputValue(), 'NO93 8601 1117 974');
  assert.equal(await page.locator('iban-input').evaluate(({ value }) => value), 'NO9386011117974');
}
