import { expect } from '@open-wc/testing';
import { simulate, undetectedRate } from '../../src/analysis/index.ts';
import {
  biquinary,
  combine,
  damm,
  gs1,
  luhn,
  remainder,
  verhoeff,
  weighted,
} from '../../src/core/index.ts';

const percent = (rate, decimals = 2) => Number((rate * 100).toFixed(decimals));
const missed = (algorithm, length, error, span) =>
  undetectedRate(algorithm, { length, error, span });
const sevenFrom = (first, modulus) =>
  weighted({ weights: [0, 1, 2, 3, 4, 5, 6].map((step) => first + step).concat(-1), modulus });

describe('Egghe and Rousseau, 2001', () => {
  // Undetected double errors out of 453,600, for weights from 1, from 3 and from p − 8.
  for (const [modulus, ...counts] of [
    [11, 45360, 45360, 45360],
    [13, 37760, 37772, 37752],
    [17, 27936, 27932, 27776],
    [19, 24664, 24360, 24360],
    [29, 15636, 14772, 14984],
    [97, 8104, 4964, 6584],
    [101, 8088, 4940, 6512],
    [103, 8100, 4948, 6532],
    [131, 8080, 4776, 6492],
  ]) {
    it(`modulus ${modulus}`, () => {
      [1, 3, modulus - 8].forEach((first, column) => {
        expect(missed(sevenFrom(first, modulus), 8, 'double') * 453_600).to.be.closeTo(
          counts[column],
          1e-6,
        );
      });
    });
  }

  it('mod 11 misses 10% of double, 9% of triple and 9.1% of quadruple errors', () => {
    const rates = ['double', 'triple', 'quadruple'].map((error) =>
      percent(missed(sevenFrom(1, 11), 8, error), 1),
    );
    expect(rates).to.deep.equal([10, 9, 9.1]);
  });

  it('mod 11 with mod 13 does not catch every double error, though the paper says so', () => {
    const both = combine(sevenFrom(1, 11), sevenFrom(1, 13));
    expect(both.compute('0100000')).to.equal(both.compute('2000000'));
    expect(missed(both, 9, 'double')).to.be.above(0);
  });
});

describe('Abaya, 1989, on Luhn', () => {
  it('one to four wrong digits', () => {
    const rates = ['wrong-character', 'double', 'triple', 'quadruple'].map((error) =>
      percent(missed(luhn, 11, error), 1),
    );
    expect(rates).to.deep.equal([0, 11.1, 9.9, 10]);
  });

  it('swaps at any distance', () => {
    expect(
      [2, 4, 6, 11, 16].map((length) => percent(missed(luhn, length, 'any-swap'))),
    ).to.deep.equal([2.22, 34.81, 41.33, 46.67, 47.85]);
  });

  it('transfers', () => {
    expect(
      [2, 3, 4, 5, 6].map((span) => percent(missed(luhn, 11, 'transfer', span))),
    ).to.deep.equal([2.22, 11.11, 9.99, 10.07, 10]);
  });

  it('insertions and deletions', () => {
    for (const error of ['insert', 'delete']) {
      expect(simulate(luhn, { length: 11, error, trials: 20_000, seed: 1 })).to.be.closeTo(
        0.1,
        0.02,
      );
    }
  });
});

describe('Brown, 1974, and the classics', () => {
  for (const [name, algorithm, ...detected] of [
    ['biquinary, one check digit', biquinary({ checkDigits: 1 }), 88.89, 88.89, 88.89],
    ['biquinary, two', biquinary({ checkDigits: 2 }), 100, 100, 100],
    ['remainder mod 11', remainder({ modulus: 11 }), 100, 0, 90],
    ['remainder mod 97', remainder({ modulus: 97 }), 100, 100, 99.93],
    ['Luhn', luhn, 97.78, 93.33, 88.89],
    ['GS1', gs1, 88.89, 88.89, 88.89],
    ['Verhoeff', verhoeff, 100, 95.56],
    ['Damm', damm, 100],
  ]) {
    it(name, () => {
      expect(missed(algorithm, 9, 'wrong-character')).to.equal(0);
      const errors = ['swap', 'twin', 'double-adjacent'].slice(0, detected.length);
      expect(errors.map((error) => percent(1 - missed(algorithm, 9, error)))).to.deep.equal(
        detected,
      );
    });
  }

  it('Verhoeff on jumps, over its period of eight places', () => {
    for (const error of ['jump-swap', 'jump-twin'])
      expect(percent(1 - missed(verhoeff, 10, error))).to.equal(94.22);
  });

  it("EAN-13, by IREM Strasbourg's shares", () => {
    const caught = (error) => 1 - missed(gs1, 13, error);
    expect(percent(0.6 * caught('wrong-character') + 0.25 + 0.08 * caught('swap'), 1)).to.equal(
      92.1,
    );
  });
});

describe('exact rates and simulations', () => {
  it('match a count over every pair of four-digit numbers', () => {
    const words = Array.from({ length: 1000 }, (_, body) => String(body).padStart(3, '0'));
    for (const algorithm of [damm, verhoeff]) {
      const valid = words.map((body) => body + algorithm.compute(body));
      const differInTwo = (a, b) =>
        [...a].filter((digit, place) => digit !== b[place]).length === 2;
      const pairs = valid.reduce(
        (sum, a) => sum + valid.filter((b) => differInTwo(a, b)).length,
        0,
      );
      expect(missed(algorithm, 4, 'double')).to.be.closeTo(pairs / (1000 * 6 * 81), 1e-9);
    }
  });

  for (const error of [
    'swap',
    'jump-swap',
    'twin',
    'jump-twin',
    'phonetic',
    'double-adjacent',
    'double',
    'triple',
    'any-swap',
    'transfer',
  ]) {
    it(`agree on ${error}`, () => {
      for (const algorithm of [luhn, damm]) {
        const settings = { length: 8, error, span: 3 };
        expect(simulate(algorithm, { ...settings, trials: 3000, seed: 5 })).to.be.closeTo(
          undetectedRate(algorithm, settings),
          0.03,
        );
      }
    });
  }

  it('a simulation repeats with its seed, and takes any algorithm', () => {
    const lastIsFirst = {
      compute: (body) => body[0],
      isValid: (digits) => digits[0] === digits.at(-1),
    };
    const run = (seed) =>
      simulate(lastIsFirst, { length: 10, error: 'wrong-character', trials: 4000, seed });
    expect(run(3)).to.equal(run(3)).and.be.closeTo(0.8, 0.03);
    expect(run(3)).not.to.equal(run(4));
    expect(() => missed(lastIsFirst, 10, 'swap')).to.throw(/simulate/);
  });

  it('say what cannot be computed', () => {
    expect(() => missed(luhn, 8, 'insert')).to.throw(/simulate/);
    expect(() => missed(luhn, 8, 'typo')).to.throw(/no error called "typo"/);
    expect(() => missed(luhn, 2, 'jump-swap')).to.throw(/length/);
    expect(() => missed(sevenFrom(1, 11), 9, 'swap')).to.throw(/no number of 9 digits/);
  });
});
