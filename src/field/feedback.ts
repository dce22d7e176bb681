import type { CheckdigitField } from './checkdigit-field.js';
import { listen } from './dom.js';
import { isSubmitButton } from './implicit-submission.js';

const LONGEST_CLICK_MS = 1000;

/** For each attempt to submit, the field that takes the focus; none if the browser is to. */
const firstBadFields = new WeakMap<Event, CheckdigitField | undefined>();

/** Decides when a message shows. */
export class Feedback {
  /** The person has stopped typing for now. */
  #isSettled = false;
  #wasSubmitted = false;
  #isMouseDown = false;
  #isSettleDue = false;
  #submitClick?: Event;
  #host: CheckdigitField;
  #onChange: () => void;

  constructor(host: CheckdigitField, input: HTMLInputElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    listen(host, { invalid: (event) => this.#onInvalid(event) });
    listen(input, {
      blur: () => {
        // The window lost the focus, not the field: the person may be fetching the rest.
        if (host.shadowRoot!.activeElement === input) return;
        // A message moves what is beneath it, and the click would miss its button.
        this.#isSettleDue = true;
        if (this.#isMouseDown) setTimeout(() => this.#settleIfDue(), LONGEST_CLICK_MS);
        else this.#settleIfDue();
      },
    });
  }

  isShown(isEmpty: boolean, isIncomplete: boolean): boolean {
    if ((isEmpty || this.#host.errors === 'submit') && !this.#wasSubmitted) return false;
    return this.#isSettled || !(isEmpty || isIncomplete);
  }

  textChanged(isTyping: boolean): void {
    this.#isSettled = !isTyping;
    this.#isSettleDue = false;
  }

  reset(): void {
    this.#wasSubmitted = false;
  }

  settle(isSubmit = false): void {
    this.#isSettled = true;
    this.#wasSubmitted ||= isSubmit;
    this.#onChange();
  }

  hear(event: Event, path: EventTarget[]): void {
    const { type } = event;
    const { form } = this.#host;
    this.#isMouseDown = type === 'mousedown';
    if (type === 'mouseup') this.#settleIfDue();
    // A form with `novalidate` sends no `invalid`.
    if (type === 'submit' && path[0] === form) this.settle(true);
    if (type === 'click' && path.some((target) => isSubmitButton(target, form))) {
      this.#submitClick = event;
      setTimeout(() => (this.#submitClick = undefined));
    }
  }

  #settleIfDue(): void {
    if (this.#isSettleDue) this.settle();
    this.#isSettleDue = false;
  }

  /** `checkValidity()` sends the same event as a submit does, but not in the wake of a click. */
  #onInvalid(event: Event): void {
    const click = this.#submitClick;
    const host = this.#host;
    if (!click || !host.form) return;
    this.settle(true);

    // The browser's bubble would cover our message. It is needed if any bad control has none.
    if (!firstBadFields.has(click)) {
      const controls = [...host.form.elements] as CheckdigitField[];
      const bad = controls.filter((control) => control.willValidate && !control.validity.valid);
      const allSpeak = bad.every(({ scheme, errors }) => scheme && errors !== 'off');
      firstBadFields.set(click, allSpeak ? bad[0] : undefined);
    }
    const first = firstBadFields.get(click);
    if (first) event.preventDefault();
    if (first === host) host.focus();
  }
}
