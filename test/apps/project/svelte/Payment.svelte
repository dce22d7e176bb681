<script lang="ts">
  import 'checkdigit-fields/iban-input';
  import { iban } from 'checkdigit-fields/core';

  let account = $state('');
  let paid = $state('');

  function pay(event: SubmitEvent) {
    event.preventDefault();
    paid = `Paid ${account}`;
  }
</script>

<form onreset={() => (account = '')} onsubmit={pay}>
  <iban-input
    label="Account"
    required
    value={account}
    oninput={(event) => (account = event.currentTarget.value)}
  ></iban-input>
  <button type="button" onclick={() => (account = 'DE89370400440532013000')}>Use saved</button>
  <button type="reset">Reset</button>
  <button>Pay</button>
  <output>{paid || `${account} ${iban.isValid(account) ? 'ready' : 'not ready'}`}</output>
</form>
