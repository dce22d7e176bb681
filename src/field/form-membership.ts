import type { ProblemCode } from '../core/scheme.js';

const FLAGS: Partial<Record<ProblemCode, keyof ValidityStateFlags>> = {
  empty: 'valueMissing',
  'too-short': 'tooShort',
  'too-long': 'tooLong',
  character: 'badInput',
  'scientific-notation': 'badInput',
  'keyboard-layout': 'badInput',
};

/** Tells the form a field's value and validity. Without ElementInternals (jsdom) it only holds them. */
export class FormMembership {
  readonly internals: Partial<ElementInternals>;
  customMessage = '';
  message = '';

  #input: HTMLInputElement;
  #flags: ValidityStateFlags = {};

  constructor(host: HTMLElement, input: HTMLInputElement) {
    this.internals = host.attachInternals?.() ?? {};
    this.#input = input;
  }

  get validity(): ValidityState {
    return this.internals.validity ?? ({ ...this.#flags, valid: !this.message } as ValidityState);
  }

  /** @param state What the browser may keep for going Back. */
  setValue(value: string, state: string | null): void {
    this.internals.setFormValue?.(value, state);
  }

  setProblem(code: ProblemCode | undefined, message: string): void {
    this.#flags = { customError: !!this.customMessage };
    if (code) this.#flags[FLAGS[code] ?? 'patternMismatch'] = true;
    // A page may reword a message to nothing, and `setValidity` throws at an empty one.
    this.message = this.customMessage || (code ? message || ' ' : '');
    this.internals.setValidity?.(this.#flags, this.message, this.#input);
  }

  setStates(states: Record<string, boolean>): void {
    try {
      for (const [name, isOn] of Object.entries(states)) {
        this.internals.states?.[isOn ? 'add' : 'delete'](name);
      }
    } catch {
      // Chrome before 125 refuses a name without two dashes in front.
    }
  }
}
