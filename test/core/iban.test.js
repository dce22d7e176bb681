import { expect } from '@open-wc/testing';
import { iban } from '../../src/core/index.ts';

/** ISO 13616's check digits, by big integers. */
function withCheckDigits(country, bban) {
  const digits = `${bban}${country}00`.replace(/[A-Z]/g, (letter) => parseInt(letter, 36));
  return country + String(98n - (BigInt(digits) % 97n)).padStart(2, '0') + bban;
}

// The registry's own example for each country that has a national check.
const CHECKED = `
  AL47212110090000000235698741 BA391290079401028494 BE68539007547034 CZ6508000000192000145399
  DJ2100010000000154000100186 EE382200221020145685 ES9121000418450200051332 FI2112345600000785
  FR1420041010050500013M02606 HR1210010051863000160 HU42117730161111101800000000
  IT60X0542811101000000123456 MC5811222000010123456789030 ME25505000012345678951
  MK07250120000058984 MR1300020001010000123456753 NO9386011117947 PL61109010140000071219812874
  PT50000201231234567890154 RS35260005601001611379 SI56263300012039086 SK3112000000198742637541
  SM86U0322509800000000270100 TL380080012345678910157 TN5910006035183598478831`
  .trim()
  .split(/\s+/);

describe('iban', () => {
  for (const example of CHECKED) {
    it(`runs the national check of ${example.slice(0, 2)}`, () => {
      expect(iban.isValid(example)).to.be.true;
      const place = /^(AL|PL)/.test(example) ? 5 : example.length - 3;
      const bban =
        example.slice(4, place) + ((Number(example[place]) + 1) % 10) + example.slice(place + 1);
      const spoiled = withCheckDigits(example.slice(0, 2), bban);
      expect(iban.parse(spoiled).problem.code).to.equal('national-check');
      expect(iban.isValid(spoiled, { nationalChecks: false })).to.be.true;
    });
  }

  it('refuses check digits 00, 01 and 99, which can satisfy the sum', () => {
    for (const [issued, twin] of [
      ['97', '00'],
      ['98', '01'],
      ['02', '99'],
    ]) {
      const bbans = Array.from({ length: 97 }, (_, serial) => String(serial).padStart(18, '0'));
      const bban = bbans.find((digits) => withCheckDigits('DE', digits).startsWith(`DE${issued}`));
      expect(iban.isValid(`DE${issued}${bban}`)).to.be.true;
      expect(iban.parse(`DE${twin}${bban}`).problem.code).to.equal('checksum');
    }
  });

  it('decodes bank, branch, SEPA and QR-IBAN', () => {
    const infoOf = (text) => iban.parse(text).info;
    expect(infoOf('GB29NWBK60161331926819')).to.deep.equal({
      country: 'GB',
      bban: 'NWBK60161331926819',
      bankCode: 'NWBK',
      branchCode: '601613',
      sepa: true,
      qrIban: false,
    });
    expect(infoOf('IT60X0542811101000000123456')).to.include({
      bankCode: '05428',
      branchCode: '11101',
    });
    expect(infoOf('TR330006100519786457841326')).to.include({ sepa: false, branchCode: undefined });
    expect(infoOf('CH4431999123000889012').qrIban).to.be.true;
    expect(infoOf('CH9300762011623852957').qrIban).to.be.false;
  });

  it('takes a country outside the registry, with a warning', () => {
    const { warnings, info } = iban.parse(withCheckDigits('MA', '1'.repeat(24)));
    expect(warnings.map(({ code }) => code)).to.deep.equal(['unregistered-country']);
    expect(info.bankCode).to.be.undefined;
  });

  it('applies `countries` and `sepa`', () => {
    expect(iban.isValid('NO9386011117947', { countries: ['fr', 'no'], sepa: true })).to.be.true;
    expect(iban.parse('TR330006100519786457841326', { sepa: true }).problem).to.include({
      code: 'not-accepted',
      reason: 'sepa',
    });
  });

  it('reports an unknown country before the length, and a digit where a letter belongs', () => {
    expect(iban.parse('QQ').problem).to.deep.include({ code: 'structure', at: [0, 1] });
    expect(iban.parse('GB29NW8K60161331926819').problem).to.deep.include({
      code: 'character',
      at: [6],
    });
  });

  it('completes a country and a BBAN', () => {
    expect(iban.complete('NO 8601 11 17947')).to.equal('NO9386011117947');
    expect(iban.complete('NO00 8601 1117 947')).to.equal('NO9386011117947');
    expect(iban.complete('NO 8601 11 17946')).to.be.undefined;
  });

  it('under `lenient` warns of a checksum, and still applies `countries`', () => {
    expect(iban.parse('NO9386011117974', { lenient: true }).warnings[0].code).to.equal('checksum');
    expect(iban.isValid('NO9386011117974', { lenient: true, countries: ['FR'] })).to.be.false;
    expect(iban.isValid('NO938601111797', { lenient: true })).to.be.false;
  });
});
