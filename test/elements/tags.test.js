import { expect } from '@open-wc/testing';
import { damm, defineScheme } from '../../src/core/index.ts';
import { inputOf, keys, messageOf, mount, part, settled, textOf } from '../field/harness.js';

const detailsOf = (field) => part(field, 'details').textContent;

describe('options as attributes', () => {
  for (const [id, value, attribute, before, after] of [
    ['iban', 'NO9386011117947', 'countries="fr, DE"', undefined, 'not-accepted'],
    ['iban', 'TR330006100519786457841326', 'sepa', undefined, 'not-accepted'],
    ['iban', 'NO6686011117948', 'national-checks="false"', 'national-check', undefined],
    ['nir', '253072A073004', 'key="optional"', 'too-short', undefined],
    ['nir', '253072A073004', 'key-optional', 'too-short', undefined],
    ['fnr', '01015000232', 'kinds="d h"', undefined, 'not-accepted'],
    ['card', '5314772685932117', 'brands="visa"', undefined, 'not-accepted'],
  ]) {
    it(`<${id}-input ${attribute}>`, async () => {
      const codeWith = async (more) =>
        (await mount(id, `value="${value}" ${more}`)).field.result.problem?.code;
      expect([await codeWith(''), await codeWith(attribute)]).to.deep.equal([before, after]);
    });
  }

  it('a card asks for autofill, unless the page says otherwise', async () => {
    expect(inputOf((await mount('card')).field).autocomplete).to.equal('cc-number');
    expect(inputOf((await mount('card', 'autocomplete="off"')).field).autocomplete).to.equal('off');
  });
});

describe('details', () => {
  for (const [id, value, words] of [
    ['iban', 'NO9386011117947', 'Norway'],
    ['fnr', '01015000232', 'Fødselsnummer · Born January 1, 1950 · Female'],
    ['nir', '253072A07300443', 'Born July, year ending in 53 · Female · Department 2A'],
    ['card', '5314772685932117', 'Mastercard'],
    ['isbn', '9782205002294', 'ISBN-13 978-2-205-00229-4 · ISBN-10 2-205-00229-5'],
    ['no-account', '86011117947', 'Bank code 8601'],
  ]) {
    it(`${id}: ${words}`, async () => {
      const { field } = await mount(id, `value="${value}" rule2032="false"`);
      expect(detailsOf(field)).to.equal('');
      field.details = true;
      await settled();
      expect(detailsOf(field)).to.equal(words);
    });
  }

  it('always names a help number', async () => {
    expect(detailsOf((await mount('fnr', 'value="01415000215"')).field)).to.include(
      'not a fødselsnummer',
    );
  });
});

describe('<checkdigit-input>', () => {
  it('takes weights and a modulus', async () => {
    const { field } = await mount(
      'checkdigit',
      'algorithm="weighted" weights="8 7 6 5 4 3 2 1" modulus="11" mask="####/####"',
    );
    await keys('2195268x');
    expect(textOf(field)).to.equal('2195/268X');
    expect(field.validity.valid).to.be.true;
  });

  it('takes a scheme after its value', async () => {
    const { field } = await mount('checkdigit', 'value="5724"');
    field.scheme = defineScheme({ algorithm: damm, mask: '## ##' });
    expect(textOf(field)).to.equal('57 24');
    expect(field.validity.valid).to.be.true;
  });

  for (const [attributes, words] of [
    ['algorithm="dam" mask="####"', /"dam".*damm/],
    ['algorithm="damm" mask="0000"', /mask "0000"/],
  ]) {
    it(`tells the developer of ${attributes}, and keeps the text`, async () => {
      const { error } = console;
      const errors = [];
      console.error = (text) => errors.push(text);
      const { field } = await mount('checkdigit', attributes);
      await keys('57 24');
      console.error = error;
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(words);
      expect(textOf(field)).to.equal('57 24');
      expect(field.validity.valid).to.be.false;
      expect(messageOf(field)).to.include('not set up');
    });
  }
});
