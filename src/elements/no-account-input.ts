import { bankTerms } from '../core/messages/english-terms.js';
import type { Wording } from '../core/messages/wording.js';
import { noAccount, type NoAccountInfo } from '../core/schemes/no-account.js';
import { CheckdigitField, type Words } from '../field/checkdigit-field.js';

/** A Norwegian bank account. */
export class NoAccountInput extends CheckdigitField<NoAccountInfo> {
  readonly scheme = noAccount;

  protected override describe({ bankCode }: NoAccountInfo, wording: Wording): Words {
    return [wording.term(bankTerms, 'bank', bankCode)];
  }
}
