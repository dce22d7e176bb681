// HTML's implicit submission, which an input inside a shadow root does not get from its form.

const BLOCKING_TYPES = /^(text|search|url|tel|email|password|date.*|month|week|time|number)$/;

export function isSubmitButton(target: EventTarget, form: HTMLFormElement | null): boolean {
  const button = target as HTMLButtonElement;
  return !!form && button.form === form && /^(submit|image)$/.test(button.type);
}

/** @param isField Tells our own fields, which count as text inputs. */
export function submitImplicitly(
  form: HTMLFormElement,
  isField: (control: Element) => boolean,
): void {
  // `form.elements` leaves out image buttons.
  const buttons = (form.getRootNode() as Document).querySelectorAll<HTMLElement>('button,input');
  const button = [...buttons].find((control) => isSubmitButton(control, form));
  const blocks = (control: Element): boolean =>
    isField(control) || BLOCKING_TYPES.test((control as HTMLInputElement).type);
  // A disabled button ignores the click, and then nothing is submitted.
  if (button) button.click();
  else if ([...form.elements].filter(blocks).length < 2) form.requestSubmit();
}

/** Runs the action once every listener has had its chance to cancel the event. */
export function asDefaultAction(event: Event, action: () => void): void {
  const last = event.composedPath().at(-1)!;
  const run = (): void => {
    clearTimeout(timer);
    last.removeEventListener(event.type, run);
    if (!event.defaultPrevented) action();
  };
  // The timer serves if a listener stops the event on its way.
  const timer = setTimeout(run);
  last.addEventListener(event.type, run);
}
