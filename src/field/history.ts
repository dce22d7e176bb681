import { Maskito } from '@maskito/core';

/** Inputs in which a composition is under way. */
export const composing = new WeakSet<EventTarget>();

/**
 * Maskito, for its undo history and its repairs of phone keyboards. It is not asked to predict an
 * edit, since a prediction overwrites what a drop, a keyboard or a test tool really did.
 */
export class History extends Maskito {
  constructor(input: HTMLInputElement) {
    super(input, { mask: /(?:)/ });
  }

  override insert(): void {}

  override delete(): void {}

  /** A composition is one step. */
  protected override updateHistory(state: Parameters<Maskito['updateHistory']>[0]): void {
    if (!composing.has(this.element)) super.updateHistory(state);
  }

  /** Maskito holds on to the page's last edit, with its field and text, until it sees another. */
  override destroy(): void {
    super.destroy();
    new History(document.createElement('input')).element.dispatchEvent(
      new InputEvent('beforeinput'),
    );
  }

  noteCaret(): void {
    const { value, selectionStart, selectionEnd } = this.element;
    this.updateHistory({ value, selection: [selectionStart!, selectionEnd!] });
  }

  stepBack(): void {
    this.undo();
  }
}
