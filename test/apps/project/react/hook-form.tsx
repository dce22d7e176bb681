import 'checkdigit-fields/iban-input';
import { explain, iban } from 'checkdigit-fields/core';
import { useState } from 'react';
import { useForm } from 'react-hook-form';

export function Payment() {
  const form = useForm({ defaultValues: { account: '' }, mode: 'onChange' });
  const { isValid } = form.formState;
  const account = form.register('account', { validate: (text) => explain(iban, text) });
  const [paid, setPaid] = useState('');
  const fillIn = () => form.setValue('account', 'DE89370400440532013000', { shouldValidate: true });
  return (
    <form onSubmit={form.handleSubmit((values) => setPaid(`Paid ${values.account}`))}>
      <iban-input label="Account" required {...account} onInput={account.onChange} />
      <button type="button" onClick={fillIn}>
        Use saved
      </button>
      <button type="button" onClick={() => form.reset()}>
        Reset
      </button>
      <button>Pay</button>
      <output>{paid || `${form.watch('account')} ${isValid ? 'ready' : 'not ready'}`}</output>
    </form>
  );
}
