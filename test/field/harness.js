// Drives fields as a person does, and reads them as a person or a page would.
import { aTimeout, fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/define/all.ts';

/** Lets pending renders and timers run. */
export const settled = () => aTimeout(0);

/** Real keys. A string is typed, and `['Control+z', 'End']` is pressed. */
export async function keys(...runs) {
  const steps = runs.flatMap((run) =>
    Array.isArray(run) ? run.map((press) => ({ press })) : { type: run },
  );
  await executeServerCommand('keys', steps);
  await settled();
}

export const press = (...names) => keys(names);
export const times = (count, name) => Array(count).fill(name);

export async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await executeServerCommand(
    'click',
    [x + Math.min(width / 2, 20), y + height / 2].map(Math.round),
  );
  await settled();
}

export const devtools = (method, parameters) =>
  executeServerCommand('devtools', [method, parameters]);

/** Through the real clipboard, which is filled without moving the focus. */
export async function paste(text) {
  const fill = (event) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  // WebKit copies an empty selection only if `beforecopy` is cancelled.
  for (const type of ['beforecopy', 'copy']) addEventListener(type, fill);
  await press('Control+c');
  for (const type of ['beforecopy', 'copy']) removeEventListener(type, fill);
  await press('Control+v');
}

export const part = (field, name) => field.shadowRoot.querySelector(`[part~="${name}"]`);
export const inputOf = (field) => (field.shadowRoot ? part(field, 'input') : field);
export const textOf = (field) => inputOf(field).value;
export const messageOf = (field) => part(field, 'message').textContent;
export const marksOf = (field) =>
  [...field.shadowRoot.querySelectorAll('[part~="mark"]')].map((mark) => mark.textContent);
export const hasTick = (field) =>
  getComputedStyle(part(field, 'control'), '::after').visibility === 'visible';
export const statesOf = (field) =>
  ['user-invalid', 'user-valid', 'incomplete'].filter((name) => field.matches(`:state(${name})`));

export function flagsOf({ validity }) {
  const flags = [];
  for (const flag in validity) if (validity[flag]) flags.push(flag);
  return flags;
}

/** The text with `|` at the caret. */
export function withCaret(field) {
  const { value, selectionStart, selectionEnd } = inputOf(field);
  const selected = value.slice(selectionStart, selectionEnd);
  return (
    value.slice(0, selectionStart) + (selected ? `[${selected}]` : '|') + value.slice(selectionEnd)
  );
}

export function placeCaret(field, start, end = start) {
  field.focus();
  inputOf(field).setSelectionRange(start, end);
}

export const htmlFor = ({ tag, attributes = '' }, more = '') =>
  `<${tag} name="number" ${attributes} ${more}></${tag}>`;

/** A form around the markup. `sent` collects what each submit would send. */
export async function mountForm(markup) {
  const form = await fixture(`<form>${markup}</form>`);
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(form, event.submitter)));
  });
  await settled();
  return {
    form,
    sent,
    field: form.querySelector('[name="number"]'),
    button: form.querySelector('button'),
  };
}

/** One labelled, focused field and a submit button. */
export async function mount(sample, attributes = '') {
  const tag = typeof sample === 'string' ? { tag: `${sample}-input` } : sample;
  const page = await mountForm(
    `${htmlFor(tag, `label="Number" ${attributes}`)}<button>Send</button>`,
  );
  page.field.focus();
  return page;
}
