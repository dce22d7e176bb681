import { expect } from '@open-wc/testing';
import { damm, defineScheme, diagnose, luhnModN, mod11Correcting } from '../../src/core/index.ts';

describe('defineScheme', () => {
  it('gives an in-house number every verb', () => {
    const scheme = defineScheme({ id: 'customer', algorithm: damm, mask: '###-###' });
    expect(scheme.parse('567 894')).to.deep.include({
      value: '567894',
      formatted: '567-894',
      info: { body: '56789', check: '4' },
    });
    expect(scheme.complete('567-89')).to.equal('567894');
    expect(scheme.parse('56789').problem.code).to.equal('too-short');
    expect(scheme.isValid(scheme.example)).to.be.true;
  });

  it('takes names, weights, check letters and alphabets', () => {
    const likeIssn = defineScheme({
      algorithm: 'weighted',
      weights: [8, 7, 6, 5, 4, 3, 2, 1],
      modulus: 11,
      mask: '####-####',
    });
    expect(likeIssn.compact('2195-268x')).to.equal('2195268X');
    expect(likeIssn.parse('X195-2682').problem.code).to.equal('character');
    expect(defineScheme({ algorithm: luhnModN('ABCDEF'), mask: '### ####' }).isValid('abc defe')).to
      .be.true;
  });

  it('locates a slip where the algorithm is strong enough', () => {
    const scheme = defineScheme({ algorithm: mod11Correcting, mask: '##### ##### ##' });
    expect(diagnose(scheme, '049132900000').marks).to.include(4);
  });

  for (const [definition, words] of [
    [{ algorithm: 'dam', mask: '####' }, /no algorithm "dam".*damm/],
    [{ algorithm: 'toString', mask: '####' }, /no algorithm/],
    [{ algorithm: 'damm', mask: 'CU-####' }, /mask "CU-####"/],
    [{ algorithm: 'damm', mask: '#' }, /mask "#"/],
    [{ algorithm: 'damm' }, /mask/],
    [{ algorithm: 'weighted', weights: [2, 1], modulus: 11, mask: '####' }, /mask's 4 characters/],
    [{ algorithm: 'remainder', mask: '####' }, /modulus/],
    [{ algorithm: 'damm', mask: '####', example: '5725' }, /example "5725"/],
  ]) {
    it(`explains ${JSON.stringify(definition)}`, () => {
      expect(() => defineScheme(definition)).to.throw(RangeError, words);
    });
  }
});
