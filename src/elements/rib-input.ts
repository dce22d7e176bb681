import { bankTerms } from '../core/messages/english-terms.js';
import type { Wording } from '../core/messages/wording.js';
import { rib, type RibInfo } from '../core/schemes/rib.js';
import { CheckdigitField, type Words } from '../field/checkdigit-field.js';

/** A French bank account (RIB). */
export class RibInput extends CheckdigitField<RibInfo> {
  readonly scheme = rib;

  protected override describe({ bankCode }: RibInfo, wording: Wording): Words {
    return [wording.term(bankTerms, 'bank', bankCode)];
  }
}
