import 'checkdigit-fields/iban-input';
import { iban } from 'checkdigit-fields/core';
import { useState } from 'react';

export function Payment({ initial = '' }) {
  const [account, setAccount] = useState(initial);
  const [paid, setPaid] = useState('');
  return (
    <form
      onReset={() => setAccount(initial)}
      onSubmit={(event) => {
        event.preventDefault();
        setPaid(`Paid ${account}`);
      }}
    >
      <iban-input
        label="Account"
        required
        value={account}
        onInput={(event) => setAccount(event.currentTarget.value)}
      />
      <button type="button" onClick={() => setAccount('DE89370400440532013000')}>
        Use saved
      </button>
      <button type="reset">Reset</button>
      <button>Pay</button>
      <output>{paid || `${account} ${iban.isValid(account) ? 'ready' : 'not ready'}`}</output>
    </form>
  );
}
