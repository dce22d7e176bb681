import { bankTerms } from '../core/messages/english-terms.js';
import type { Wording } from '../core/messages/wording.js';
import { czAccount, type CzAccountInfo } from '../core/schemes/cz-account.js';
import { CheckdigitField, type Words } from '../field/checkdigit-field.js';

/** A Czech bank account. */
export class CzAccountInput extends CheckdigitField<CzAccountInfo> {
  readonly scheme = czAccount;

  protected override describe({ bankCode }: CzAccountInfo, wording: Wording): Words {
    return [wording.term(bankTerms, 'bank', bankCode)];
  }
}
