import type { CheckdigitField } from './checkdigit-field.js';
import { listen } from './dom.js';
import { composing, History } from './history.js';
import { conceal, regroup, spanBeside } from './text-model.js';

/** Browsers take seconds to lay out megabytes, so only this much of a longer text is shown. */
const MOST_SHOWN = 10_000;

/** Owns the text: takes in every edit, groups it, and keeps the caret and the undo history. */
export class Editing {
  /** All that was entered. The input shows less of it only when it is concealed or huge. */
  text = '';
  isConcealed = false;

  #host: CheckdigitField;
  #input: HTMLInputElement;
  #onEdit: () => void;
  #history?: History;
  #lastEvent?: Event;
  #committed = '';
  #huge?: [shown: string, whole: string];

  constructor(host: CheckdigitField, input: HTMLInputElement, onEdit: () => void) {
    this.#host = host;
    this.#input = input;
    this.#onEdit = onEdit;
    // These come before Maskito's listeners, so that its history records grouped text.
    listen(input, {
      input: (event) => this.takeIn(event),
      beforeinput: (event) => this.#divertHugeText(event),
      compositionstart: () => {
        this.#history?.noteCaret();
        composing.add(input);
      },
      compositionend: () => {
        composing.delete(input);
        this.#read(true);
      },
      change: () => this.commit(),
      focus: () => this.#followFocus(),
      // What is dropped must land in the text, not among the dots.
      dragenter: () => this.#conceal(false),
      dragleave: () => this.refresh(),
      blur: () => {
        composing.delete(input);
        if (!this.isConcealed) this.#read(false);
        this.#followFocus();
        this.commit();
      },
    });
  }

  /** True also while the window is in the background. */
  get isFocused(): boolean {
    return this.#host.shadowRoot!.activeElement === this.#input;
  }

  /** Takes in an `input` event. The host may do so early, before the page's listeners hear it. */
  takeIn(event: Event): void {
    if (event === this.#lastEvent) return;
    this.#lastEvent = event;
    const { inputType = '', data, composed } = event as InputEvent;
    if (/^delete.*ward$/.test(inputType) && this.#isLive) this.#reachPastGap(inputType);
    // Regrouping would make a step of history out of an undo, and move a dragged text's target.
    this.#read(!/^history|Drag/.test(inputType));
    this.#onEdit();
    // Undo's event, and a test tool's, would end at the shadow root.
    if (!composed) {
      const init = { bubbles: true, composed: true, inputType, data };
      this.#host.dispatchEvent(new InputEvent('input', init));
    }
  }

  /** Sets the text from code: no event, and a new history. */
  set(text: string): void {
    composing.delete(this.#input);
    this.text = text;
    this.isConcealed = false;
    this.#input.value = this.#shown();
    this.forgetHistory();
    this.refresh();
    this.#committed = this.#formatted();
  }

  /** Replaces the text as a person's edit would, so that it can be undone. */
  replace(text: string): void {
    this.#input.focus();
    this.refresh();
    this.#input.value = text;
    this.#announce('insertReplacementText');
  }

  undo(): void {
    this.#input.focus();
    this.#history?.stepBack();
  }

  forgetHistory(): void {
    this.#history?.destroy();
    this.#history = undefined;
  }

  /** Sends `change` if the number differs from the last one sent. */
  commit(): void {
    if (this.#committed === (this.#committed = this.#formatted())) return;
    this.#host.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Brings the input in line with the host's settings. */
  refresh(): void {
    const host = this.#host;
    // Dots would hide the text from `regroup`'s caret, and from the history.
    this.#conceal(false);
    if (this.#isLive || (host.grouping === 'blur' && !this.isFocused)) this.#regroup();
    this.#conceal(host.conceal && !this.isFocused);
    // Maskito would undo in a read-only input too.
    if (host.readOnly) this.forgetHistory();
    else if (this.isFocused) this.#history ??= new History(this.#input);
  }

  get #isLive(): boolean {
    return !/^(off|blur)$/.test(this.#host.grouping) && !composing.has(this.#input);
  }

  #formatted(): string {
    return this.#host.scheme.format(this.text);
  }

  #followFocus(): void {
    this.refresh();
    this.#host.requestUpdate();
  }

  #announce(inputType: string): void {
    this.#input.dispatchEvent(new InputEvent('input', { inputType }));
  }

  #shown(): string {
    const { text } = this;
    if (text.length <= MOST_SHOWN) return text;
    // An input drops line breaks, and must give this back just as it is.
    this.#huge = [`${text.slice(0, MOST_SHOWN - 1).replace(/[\r\n]/g, ' ')}…`, text];
    return this.#huge[0];
  }

  #read(mayRegroup: boolean): void {
    const { value } = this.#input;
    this.text = value === this.#huge?.[0] ? this.#huge[1] : value;
    this.isConcealed = false;
    if (value.length > MOST_SHOWN) this.#input.value = this.#shown();
    if (mayRegroup) this.refresh();
  }

  /** Touches the input only if it must: writing ends a composition and moves the scroll. */
  #write(value: string, [start, end]: number[]): void {
    const input = this.#input;
    if (input.value === value) return;
    input.value = value;
    // Safari gives the focus to an input whose selection is set.
    if (this.isFocused) input.setSelectionRange(start!, end!);
  }

  #selection(): [number, number] {
    return [this.#input.selectionStart!, this.#input.selectionEnd!];
  }

  #regroup(): void {
    const [text, selection] = regroup(this.#host.scheme, this.text, this.#selection());
    if (text !== this.text) this.#write((this.text = text), selection);
  }

  #conceal(isConcealed: boolean): void {
    if (!isConcealed === !this.isConcealed) return;
    this.isConcealed = isConcealed;
    const shown = this.#shown();
    this.#write(isConcealed ? conceal(this.#host.scheme, shown) : shown, this.#selection());
  }

  /** A deletion that took only a gap takes the character beyond it too. */
  #reachPastGap(inputType: string): void {
    const { scheme } = this.#host;
    const { value } = this.#input;
    const [caret] = this.#selection();
    const span = spanBeside(scheme, value, caret, inputType.includes('Forward'));
    if (span && value !== this.text && scheme.format(value) === this.text) {
      this.#write(value.slice(0, span[0]) + value.slice(span[1]), [span[0], span[0]]);
    }
  }

  #divertHugeText(event: InputEvent): void {
    const data = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
    if (data.length <= MOST_SHOWN || event.defaultPrevented || this.#host.readOnly) return;
    event.preventDefault();
    const { value } = this.#input;
    const [start, end] = this.#selection();
    this.text = value.slice(0, start) + data + value.slice(end);
    this.#input.value = this.#shown();
    this.#announce(event.inputType);
  }
}
