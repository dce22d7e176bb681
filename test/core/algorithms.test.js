import { expect } from '@open-wc/testing';
import {
  biquinary,
  combine,
  damm,
  dihedral,
  gs1,
  luhn,
  luhnModN,
  mod11Correcting,
  mod97,
  remainder,
  verhoeff,
  weighted,
} from '../../src/core/index.ts';

const permutation = '1576283094';
const falling = dihedral({ permutation: '7046913258', power: (place, length) => length - place });
const nineAndCheck = [1, 2, 3, 4, 5, 6, 7, 8, 9, -1];
const mod13 = weighted({ weights: nineAndCheck, modulus: 13 });

const EXAMPLES = [
  ['luhn', luhn, '7992739871', '3'],
  ['luhnModN', luhnModN('abcdef'), 'abcdef', 'e'],
  ['gs1', gs1, '03600029145', '2'],
  ['weighted mod 13', mod13, '056623515', 'Z'],
  ['weighted mod 9', weighted({ weights: Array(11).fill(1), modulus: 9 }), '2361068754', '3'],
  // 3 × 10 + 2 × 36 + 9 = 3 × 37
  [
    'weighted mod 37',
    weighted({
      weights: [3, 2, 1],
      modulus: 37,
      alphabet: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ ',
    }),
    'A ',
    '9',
  ],
  ['remainder mod 7', remainder({ modulus: 7 }), '11012134601379', '2'],
  ['remainder mod 11', remainder({ modulus: 11 }), '21', 'X'],
  ['remainder mod 97, past 2^53', remainder({ modulus: 97 }), `${97n * 10n ** 30n + 5n}`, '05'],
  ['mod97', mod97, '86011117947NO', '93'],
  ['verhoeff', verhoeff, '236', '3'],
  ['verhoeff', verhoeff, '1023857', '2'],
  ['dihedral rising from 0', dihedral({ permutation, power: (place) => place }), '2468', '8'],
  ['dihedral falling', falling, '13', '4'],
  ['dihedral falling', falling, '27', '7'],
  ['dihedral falling', falling, '355', '5'],
  ['dihedral falling', falling, '8329', '3'],
  ['damm', damm, '572', '4'],
  ['biquinary', biquinary({ checkDigits: 1 }), '26035792828', '1'],
  ['biquinary', biquinary({ checkDigits: 2 }), '26035792828', '22'],
  ['biquinary', biquinary({ checkDigits: 3 }), '26035792828', '195'],
  [
    'mod 11 with mod 13',
    combine(weighted({ weights: nineAndCheck, modulus: 11 }), mod13),
    '056623515',
    '3Z',
  ],
  ['mod11Correcting', mod11Correcting, '0491413940', '27'],
];

describe('algorithms', () => {
  for (const [name, algorithm, body, check] of EXAMPLES) {
    it(`${name}: ${body} gives ${check}`, () => {
      expect(algorithm.compute(body)).to.equal(check);
      expect(algorithm.isValid(body + check)).to.be.true;
      expect(algorithm.isValid(`${body.slice(0, -1)}${body.endsWith('1') ? 2 : 1}${check}`)).to.be
        .false;
    });
  }

  it('refuse junk without throwing', () => {
    for (const [, algorithm] of EXAMPLES) {
      for (const junk of ['', '!?!', '12#4', undefined, null, 7, {}]) {
        expect(algorithm.isValid(junk)).to.be.false;
        expect(algorithm.compute(junk)).to.be.undefined;
      }
    }
  });

  it('mod11Correcting repairs any one wrong character', () => {
    expect(mod11Correcting.correct('049132900000')).to.equal('049182900000');
    const word = '049141394027';
    for (let place = 0; place < word.length; place++) {
      for (const wrong of '0123456789') {
        expect(
          mod11Correcting.correct(word.slice(0, place) + wrong + word.slice(place + 1)),
        ).to.equal(word);
      }
    }
  });

  it('say which setting is wrong', () => {
    expect(() => weighted({ weights: [1, 2], modulus: 1 })).to.throw(/modulus/);
    expect(() => weighted({ weights: [1, 0.5], modulus: 11 })).to.throw(/weight/);
    expect(() => luhnModN('aab')).to.throw(/alphabet/);
    expect(() => dihedral({ permutation: '0123' })).to.throw(/permutation/);
    expect(() => biquinary({ checkDigits: 4 })).to.throw(/checkDigits/);
  });
});
