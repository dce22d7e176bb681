import 'checkdigit-fields/iban-input';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { iban } from 'checkdigit-fields/core';

@Component({
  selector: 'app-payment',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="form" ngNativeValidate (ngSubmit)="paid = 'Paid ' + account.value">
      <iban-input formControlName="account" ngDefaultControl label="Account" required />
      <button type="button" (click)="account.setValue('DE89370400440532013000')">Use saved</button>
      <button type="reset">Reset</button>
      <button>Pay</button>
      <output>{{ paid || account.value + (account.valid ? ' ready' : ' not ready') }}</output>
    </form>
  `,
})
export class Payment {
  account = new FormControl('', {
    nonNullable: true,
    validators: ({ value }) => (iban.isValid(value) ? null : { iban: true }),
  });
  form = new FormGroup({ account: this.account });
  paid = '';
}
