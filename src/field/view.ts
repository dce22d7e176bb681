import { create, listen, setAttributes, setText } from './dom.js';
import { Marks } from './marks.js';
import type { Span } from './text-model.js';

export interface FeedbackView {
  tone: 'error' | 'valid' | undefined;
  message: string;
  /** The marks in words, for screen readers. */
  places: string;
  marks: Span[];
  /** The button beneath the message. */
  action?: [part: 'suggestion' | 'undo', text: string];
}

/**
 * The shadow tree. It is built once and then updated, so the input exists before the first render
 * and no render can touch its text.
 */
export class View {
  readonly input = create('input', {
    id: 'input',
    part: 'input',
    type: 'text',
    dir: 'ltr',
    spellcheck: 'false',
    autocorrect: 'off',
    autocapitalize: 'characters',
    'aria-describedby': 'description outside message details',
  });

  #label = create('slot', { name: 'label' });
  #description = create('slot', { name: 'description' });
  #outside = create('span', { id: 'outside', hidden: '' });
  #marks = new Marks(this.input);
  #control = create(
    'div',
    { part: 'control' },
    create('div', { id: 'text' }, this.input, this.#marks.element),
  );
  #message = create('div', { id: 'message', part: 'message', 'aria-live': 'polite' });
  #details = create('div', { id: 'details', part: 'details', 'aria-live': 'polite' });
  #button = create('button', { type: 'button' });

  constructor(root: HTMLElement | DocumentFragment, onAction: () => void) {
    root.append(
      create('label', { part: 'label', for: 'input' }, this.#label),
      create('div', { id: 'description', part: 'description' }, this.#description),
      this.#outside,
      this.#control,
      this.#message,
      this.#details,
    );
    listen(this.#button, {
      click: onAction,
      // The input keeps the focus, so that its leaving does not hide the button mid-click.
      mousedown: (event) => event.preventDefault(),
    });
  }

  get hasSlottedLabel(): boolean {
    return !!this.#label.assignedNodes()[0];
  }

  showTexts(label: string | null, description: string | null, outsideDescription: string): void {
    this.#fill(this.#label, label ?? '');
    this.#fill(this.#description, description ?? '');
    setText(this.#outside, outsideDescription);
  }

  showFeedback(
    { tone, message, places, marks, action }: FeedbackView,
    details: string,
    lang: string,
  ): void {
    setAttributes(this.#control, { class: tone });
    this.#marks.draw(marks);

    setAttributes(this.#message, { lang, class: tone });
    const unseen = places && ` ${places}`;
    if (this.#message.textContent !== message + unseen) {
      this.#message.textContent = message;
      if (unseen) this.#message.append(create('span', {}, unseen));
    }

    setAttributes(this.#details, { lang });
    setText(this.#details, details);

    if (!action) return this.#button.remove();
    setAttributes(this.#button, { lang, part: action[0] });
    setText(this.#button, action[1]);
    if (!this.#button.parentNode) this.#message.after(this.#button);
  }

  #fill(slot: HTMLSlotElement, text: string): void {
    setText(slot, text);
    slot.parentElement!.hidden = !text && !slot.assignedNodes()[0];
  }
}
