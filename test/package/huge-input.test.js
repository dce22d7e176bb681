import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ROOT, run } from './install.js';

const SCRIPT = `
import * as core from 'checkdigit-fields/core';
const said = new Set();
for (const text of ['1', ' ', 'é', '?', '1-'].map((unit) => unit.repeat(1e7 / unit.length))) {
  for (const scheme of Object.values(core).filter(({ parse }) => parse)) {
    said.add(scheme.parse(text).problem.code).add(core.diagnose(scheme, text).refused.code);
    said.add(scheme.format(text) === text && !scheme.isValid(text)).add(core.explain(scheme, text));
    try { said.add(core.recover(scheme, text)); } catch (error) { said.add(error.message); }
  }
}
console.log(JSON.stringify([...said]));`;

it('10 MB is refused with a clear message under a 256 MB heap', () => {
  assert.deepEqual(
    JSON.parse(run(ROOT, 'node', '--max-old-space-size=256', '--input-type=module', '-e', SCRIPT)),
    [
      'too-long',
      true,
      'This text is too long: over 256 characters. Enter only the number.',
      'The text is too long to recover: the limit is 256 characters.',
    ],
  );
});
