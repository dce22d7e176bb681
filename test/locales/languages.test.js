import { expect, fixture, waitUntil } from '@open-wc/testing';
import * as core from '../../src/core/index.ts';
import { messageOf, mount, part, settled } from '../field/harness.js';
import { seeded } from '../random.js';
import { SAMPLES } from '../samples.js';
import { KINDS, mistype } from '../slips.js';

const SWAPPED = 'value="01015000322"';
const says = (field, words) =>
  waitUntil(() => words.test(messageOf(field)), `Expected ${words}`, { timeout: 10_000 });

describe('languages', () => {
  for (const [lang, words] of [
    ['fr-CA', /^Deux chiffres/],
    ['nb', /^Har to sifre/],
    ['no', /^Har to sifre/],
    ['nn-NO', /^Har to sifre/],
    ['DE', /^Zwei Ziffern/],
    ['es-419', /^¿Dos/],
    ['cs', /číslice/],
    ['sl', /števki/],
    ['ru', /цифры/],
    ['ja', /^Two digits/],
    ['not a tag', /^Two digits/],
  ]) {
    it(`lang="${lang}" loads on demand`, async () => {
      const { field } = await mount('fnr', `${SWAPPED} lang="${lang}"`);
      await says(field, words);
      expect(field.validationMessage).to.match(words);
    });
  }

  it('follows the nearest lang across shadow roots, as it changes', async () => {
    const page = await fixture('<div lang="fr"><p></p></div>');
    const root = page.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<fnr-input ${SWAPPED}></fnr-input>`;
    await says(root.firstChild, /^Deux/);
    page.firstChild.lang = 'de';
    await says(root.firstChild, /^Zwei/);
  });

  it('tells screen readers when a message is English on another page', async () => {
    expect(part((await mount('fnr', `${SWAPPED} lang="ja"`)).field, 'message').lang).to.equal('en');
  });

  it("takes a page's own, with English for what it leaves out", async () => {
    const { field } = await mount('fnr', `${SWAPPED} lang="sv"`);
    core.registerLocale('sv', { swap: 'Två siffror omkastade?' });
    await settled();
    expect(messageOf(field)).to.match(/^Två siffror/);
    field.value = '0';
    expect(field.validationMessage).to.include('10 are missing');
  });

  it('takes dates and country names from Intl', async () => {
    await import('../../src/locales/de.ts');
    const detailsOf = async (id, value) =>
      part(
        (await mount(id, `details lang="de" rule2032="false" value="${value}"`)).field,
        'details',
      ).textContent;
    expect(await detailsOf('iban', 'NO9386011117947')).to.equal('Norwegen');
    expect(await detailsOf('fnr', '01015000232')).to.include('1. Januar 1950');
  });

  it('bends Russian and Slovenian plurals', async () => {
    await Promise.all([import('../../src/locales/ru.ts'), import('../../src/locales/sl.ts')]);
    const say = (lang, text) => core.explain(core.iban, text, { lang });
    expect(
      [say('ru', 'CH'), say('ru', 'DE'), say('ru', 'NO')].map(
        (text) => text.match(/\d+ \p{L}+/u)[0],
      ),
    ).to.deep.equal(['21 символ', '22 символа', '15 символов']);
    expect(say('sl', 'NO93860111179')).to.match(/Manjkata/);
  });

  for (const lang of ['cs', 'de', 'es', 'fr', 'nb', 'ru', 'sl']) {
    it(`${lang} words every slip without English or a hole`, async () => {
      await import(`../../src/locales/${lang}.ts`);
      const random = seeded(5);
      for (const { name, value } of SAMPLES) {
        for (const text of ['', '*', '1', ...KINDS.map((kind) => mistype(value, kind, random))]) {
          expect(core.explain(core[name], text, { lang }) ?? '').not.to.match(
            /undefined|NaN|[{}]| {2}|\b(the|digits?)\b/,
          );
        }
      }
    });
  }
});
