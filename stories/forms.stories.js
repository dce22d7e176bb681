import { html } from 'lit';

export default { title: 'Forms', parameters: { controls: { disable: true } } };

function showSent(event) {
  event.preventDefault();
  const lines = [...new FormData(event.target)].map(([name, value]) => `${name}: ${value}`);
  event.target.querySelector('output').value = lines.join('\n');
}

const form = (title, action, fields) => ({
  render: () =>
    html` <main class="sheet">
      <form class="form" @submit=${showSent}>
        <h1>${title}</h1>
        ${fields}
        <button>${action}</button>
        <output></output>
      </form>
    </main>`,
});

export const BankTransfer = form(
  'Send money',
  'Review the payment',
  html`
    <no-account-input
      name="from"
      label="From account"
      value="86011117947"
      readonly
    ></no-account-input>
    <label>Recipient <input name="recipient" value="Example GmbH" required /></label>
    <iban-input
      name="to"
      label="Recipient’s IBAN"
      description="Try DE89 3704 0044 0532 0130 00"
      sepa
      details
      required
    ></iban-input>
    <label
      >Amount in euros <input name="amount" inputmode="decimal" value="250.00" required
    /></label>
  `,
);

export const PatientAdmission = form(
  'Admit a patient',
  'Admit',
  html`
    <fnr-input
      name="patient"
      label="Identity number"
      description="A birth, D- or help number. Try 010150 00232"
      details
      required
    ></fnr-input>
    <duf-input
      name="duf"
      label="DUF number (optional)"
      description="For asylum seekers"
    ></duf-input>
    <fnr-input
      name="next-of-kin"
      label="Next of kin’s identity number (optional)"
      kinds="birth d"
      conceal
    ></fnr-input>
    <label>Ward <input name="ward" value="Orthopaedics" required /></label>
  `,
);

export const LibraryCatalogue = form(
  'Catalogue an item',
  'Save',
  html`
    <isbn-input
      name="isbn"
      label="ISBN"
      description="Scan or type it. A misprinted number is kept as printed."
      value="9782205002294"
      lenient
      details
      barcode
    ></isbn-input>
    <issn-input name="issn" label="Series ISSN (optional)" description="Try 2195-268X"></issn-input>
    <checkdigit-input
      name="copy"
      label="Copy number"
      description="Try 567-894"
      algorithm="damm"
      mask="###-###"
      required
    ></checkdigit-input>
  `,
);
