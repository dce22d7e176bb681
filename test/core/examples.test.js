// examples.tsv holds worked examples, and numbers as people type and paste them. Its verdicts are
// model-labelled from the identifiers' rules: `=` gives the value, and `!` the problem.
import { expect } from '@open-wc/testing';
import * as core from '../../src/core/index.ts';

const table = await (await fetch(new URL('examples.tsv', import.meta.url))).text();
const unescape = (text) =>
  text.replace(/\\u(\w{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

describe('worked examples', () => {
  for (const line of table.trim().split('\n').slice(1)) {
    const [name, text, expected, settings] = line.split('\t');
    it(`${name} ${text} ${settings} is ${expected}`, () => {
      const given = [unescape(text), settings ? JSON.parse(settings) : undefined];
      expect(core[name].isValid(...given)).to.equal(/^(valid|=)/.test(expected));
      if (expected[0] === '=') expect(core[name].parse(...given).value).to.equal(expected.slice(1));
      if (expected[0] === '!')
        expect(core[name].parse(...given).problem.code).to.equal(expected.slice(1));
    });
  }
});
