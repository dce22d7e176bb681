import { expect } from '@open-wc/testing';
import {
  card,
  czAccount,
  gtin,
  isbn,
  ismn,
  issn,
  noAccount,
  rib,
  siAccount,
  ticket,
  uuid,
} from '../../src/core/index.ts';

const warningsOf = (result) => result.warnings.map(({ code }) => code);

describe('conversions', () => {
  for (const [scheme, text, info] of [
    [rib, '20041 01005 0500013M026 06', { iban: 'FR1420041010050500013M02606' }],
    [noAccount, '8601.11.17947', { iban: 'NO9386011117947' }],
    [siAccount, '26330-0012039086', { iban: 'SI56263300012039086' }],
    [czAccount, '19-2000145399/0800', { iban: 'CZ6508000000192000145399', prefix: '19' }],
    [czAccount, '127089559/0300', { iban: 'CZ2303000000000127089559', prefix: undefined }],
    [
      isbn,
      '2-205-00229-5',
      { isbn13: '9782205002294', isbn10: '2205002295', group: '2', publisher: '205' },
    ],
    [isbn, '9782709620482', { isbn10: '2709620480' }],
    [isbn, '979-10-91146-13-5', { isbn10: undefined, group: '10' }],
    [issn, '0317-8471', { ean: '9770317847001' }],
    [issn, '9772430547875', { ean: '9772430547875' }],
    [ismn, 'M-2600-0043-8', { ismn13: '9790260000438', publisher: '2600' }],
    [gtin, '04252614', { type: 'UPC-E', upcA: '042100005264', gtin14: '00042100005264' }],
    [gtin, '042100005264', { type: 'UPC-A', upcE: '04252614', office: 'US' }],
    [gtin, '012300000451', { upcE: '01234531' }],
    [gtin, '012340000053', { upcE: '01234543' }],
    [gtin, '012345000065', { upcE: '01234565' }],
    [gtin, '036000291452', { upcE: undefined }],
    [gtin, '3068320040103', { type: 'EAN-13', office: 'FR', upcA: undefined }],
    [gtin, '9782205002294', { office: undefined, use: 'book' }],
    [ticket, '1-101-2134601379-2', { coupon: 1, airline: '101', serial: '2134601379' }],
    [card, '378282246310005', { brand: 'american-express', industry: 'travel-and-entertainment' }],
  ]) {
    it(`${scheme.id} ${text}`, () => expect(scheme.parse(text).info).to.include(info));
  }
});

describe('printed forms', () => {
  for (const [scheme, text, printed] of [
    [card, '378282246310005', '3782 822463 10005'],
    [card, '4111111111111111110', '4111 1111 1111 1111 110'],
    [isbn, '284180013x', '2-84180-013-X'],
    [isbn, '97822050', '978-2-205-0'],
    [isbn, '9799999999990', '9799999999990'],
    [isbn, '978220500229451299', '978-2-205-00229-4 51299'],
    [ismn, 'M260000438', 'M-2600-0043-8'],
    [gtin, '036000291452', '0 36000 29145 2'],
    [ticket, '1012134601379', '101-2134601379'],
    [czAccount, '019 – 2000145399 / 0800', '019-2000145399/0800'],
  ]) {
    it(`${scheme.id} ${printed}`, () => expect(scheme.format(text)).to.equal(printed));
  }
});

describe('scanner input', () => {
  for (const [scheme, text, value, warning] of [
    [isbn, '978220500229451299', '9782205002294', 'add-on'],
    [issn, '9772430547875 03', '24305472', 'add-on'],
    [ismn, '979026000043801', '9790260000438', 'add-on'],
    [gtin, ']E3978220500229451299', '9782205002294', 'add-on'],
    [gtin, '(01)38312345678916(10)ab-12', '38312345678916', 'element-string'],
    [gtin, '(17)030525(01)38312345678916', '38312345678916', 'element-string'],
    [gtin, ']C1013831234567891617030525', '38312345678916', 'element-string'],
  ]) {
    it(`${text} gives ${value}, and says so`, () => {
      expect(scheme.parse(text).value).to.equal(value);
      expect(warningsOf(scheme.parse(text))).to.deep.equal([warning]);
    });
  }

  it('cuts nothing from a number that is refused', () => {
    expect(gtin.parse('306832004010351299')).to.include({ ok: false, value: '306832004010351299' });
    expect(isbn.parse('978220500229551299')).to.include({ ok: false, value: '978220500229551299' });
  });

  it('does not take a first digit for part of a label', () => {
    expect(gtin.compact('EAN 8 593837 864133')).to.equal('8593837864133');
    expect(gtin.compact('EAN-13: 8 593837 864133')).to.equal('8593837864133');
    expect(isbn.compact('ISBN 1305271645')).to.equal('1305271645');
  });
});

describe('card', () => {
  it('never refuses a number for its length or an unknown brand', () => {
    expect(warningsOf(card.parse('400000000000006'))).to.deep.equal(['unusual-length']);
    expect(card.isValid('9000000000000001', { brands: ['visa'] })).to.be.true;
  });

  it("explains a failed check by the brand's length", () => {
    expect(card.parse('531477268593211').problem.code).to.equal('too-short');
    expect(card.parse('53147726859321177').problem.code).to.equal('too-long');
  });

  it('applies `brands`', () => {
    expect(card.parse('378282246310005', { brands: ['visa'] }).problem.code).to.equal(
      'not-accepted',
    );
  });
});

describe('other forms', () => {
  it('cz-account asks for each part', () => {
    expect(czAccount.parse('2000145399').problem).to.include({
      code: 'too-short',
      reason: 'bank-code',
    });
    expect(czAccount.parse('2000145399/08000').problem).to.include({
      code: 'too-long',
      reason: 'bank-code',
    });
    expect(czAccount.parse('19-20-00145399/0800').problem).to.deep.include({
      code: 'character',
      at: [5, 14],
    });
    expect(czAccount.complete('19-200014539/0800')).to.equal('19-2000145399/0800');
  });

  it('a number without a check digit says so', () => {
    expect(warningsOf(ticket.parse('1012134601379'))).to.deep.equal(['unchecked']);
    const result = uuid.parse('{12345678-1234-4234-8234-123456789ABC}');
    expect(result.value).to.equal('12345678-1234-4234-8234-123456789abc');
    expect(warningsOf(result)).to.deep.equal(['unchecked']);
  });

  it('an ISMN is no ISBN, and an ISBN no ISMN', () => {
    expect(isbn.parse('9790260000438').problem.code).to.equal('wrong-kind');
    expect(ismn.parse('9782205002294').problem.code).to.equal('wrong-kind');
  });
});
