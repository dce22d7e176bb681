import 'global-jsdom/register';
import 'checkdigit-fields/iban-input';
import assert from 'node:assert/strict';

document.body.innerHTML = '<iban-input label="Account"></iban-input>';
const field = document.querySelector('iban-input');
const input = field.shadowRoot.querySelector('input');

input.value = 'no9386011117974';
input.dispatchEvent(new window.Event('input', { bubbles: true, composed: true }));
await field.updateComplete;

assert.equal(field.value, 'NO9386011117974');
assert.equal(field.checkValidity(), false);
assert.match(field.shadowRoot.querySelector('[part=message]').textContent, /swapped/);
