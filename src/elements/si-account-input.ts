import { bankTerms } from '../core/messages/english-terms.js';
import type { Wording } from '../core/messages/wording.js';
import { siAccount, type SiAccountInfo } from '../core/schemes/si-account.js';
import { CheckdigitField, type Words } from '../field/checkdigit-field.js';

/** A Slovenian bank account. */
export class SiAccountInput extends CheckdigitField<SiAccountInfo> {
  readonly scheme = siAccount;

  protected override describe({ bankCode }: SiAccountInfo, wording: Wording): Words {
    return [wording.term(bankTerms, 'bank', bankCode)];
  }
}
