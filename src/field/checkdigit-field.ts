import {
  ReactiveElement,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import type { Messages } from '../core/messages/catalogue.js';
import { watchLanguages } from '../core/messages/languages.js';
import { spoken } from '../core/messages/word-problem.js';
import { wordingFor, type Wording } from '../core/messages/wording.js';
import type { CommonOptions, Result, Scheme } from '../core/scheme.js';
import { diagnose, type Diagnosis } from '../core/typos/diagnose.js';
import { assess, type Assessment } from './assess.js';
import { listen, setAttributes } from './dom.js';
import { Editing } from './editing.js';
import { Feedback } from './feedback.js';
import { FormMembership } from './form-membership.js';
import { asDefaultAction, submitImplicitly } from './implicit-submission.js';
import { languageOf, loadLanguage } from './language.js';
import { OutsideText } from './outside-text.js';
import { watchPage } from './page-watch.js';
import { feedbackFor } from './presentation.js';
import { adoptEarlyProperties, NATIVE_ATTRIBUTES, reflectNativeAttributes } from './reflect.js';
import { styles } from './styles.js';
import { View, type FeedbackView } from './view.js';

/** Short phrases, of which the empty ones are left out. */
export type Words = (string | false | undefined)[];

/**
 * The behaviour that every tag shares.
 *
 * @slot label - The label, where it needs markup.
 * @slot description - Help beneath the label, where it needs markup.
 * @fires {InputEvent} input - After each edit by the person.
 * @fires {Event} change - When the person leaves a changed field, or presses Enter in it.
 * @csspart label - The label.
 * @csspart description - The help beneath the label.
 * @csspart control - The box around the input and its tick.
 * @csspart input - The inner input.
 * @csspart mark - Holds marked characters.
 * @csspart message - The problem or warning. Empty when there is none.
 * @csspart details - What the number says.
 * @csspart suggestion - The button that applies a repair.
 * @csspart undo - The button that takes a repair back.
 * @cssState user-invalid - The number is refused, and it is time to say so.
 * @cssState user-valid - The number is accepted.
 * @cssState incomplete - Typing on could still make the number right.
 * @cssprop --cdf-color - The colour of the number.
 * @cssprop --cdf-background - The background of the box.
 * @cssprop --cdf-border-color - The border of the box.
 * @cssprop --cdf-radius - The corner radius.
 * @cssprop --cdf-focus-color - The focus ring.
 * @cssprop --cdf-error-color - The message, border and underline of a problem.
 * @cssprop --cdf-valid-color - The tick.
 * @cssprop --cdf-mark-background - The tint over marked characters. Keep it translucent.
 * @cssprop --cdf-number-font - The font family of the number.
 * @attr {string} lang - The language of the messages. Inherited from the nearest ancestor that has one.
 * @attr {string} enterkeyhint - The label of a phone keyboard's Enter key.
 * @attr {string} inputmode - The phone keyboard. Numeric by default, unless a letter can be needed.
 */
export abstract class CheckdigitField<
  Info = unknown,
  Options extends CommonOptions = CommonOptions,
> extends ReactiveElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles = [styles];

  static override properties: PropertyDeclarations = {
    label: {},
    description: {},
    hints: {},
    grouping: {},
    errors: {},
    lenient: { type: Boolean },
    details: { type: Boolean },
    conceal: { type: Boolean },
    messages: { type: Object },
  };

  static override get observedAttributes(): string[] {
    const aria = ['label', 'labelledby', 'describedby', 'invalid'].map((name) => `aria-${name}`);
    return [
      ...super.observedAttributes,
      ...NATIVE_ATTRIBUTES,
      ...aria,
      'inputmode',
      'enterkeyhint',
      'lang',
    ];
  }

  static {
    reflectNativeAttributes(this.prototype);
  }

  /** The rules of this field's number. */
  abstract readonly scheme: Scheme<Info, Options>;

  /** The label's text. */
  label = '';
  /** Help beneath the label. */
  description = '';
  /** `locate` names and marks the likely slip. `suggest` also offers a nearly certain repair. */
  hints: 'locate' | 'suggest' | 'off' = 'locate';
  /** When the text is put into groups. */
  grouping: 'live' | 'blur' | 'off' = 'live';
  /** When messages show. With `off`, the page draws its own. */
  errors: 'auto' | 'submit' | 'off' = 'auto';
  /** A failed checksum shows its hint, but does not block the form. */
  lenient = false;
  /** Shows what the number says, such as a birth date or a country. */
  details = false;
  /** Shows dots for all but the last four characters while the field has no focus. */
  conceal = false;
  /** Rewords messages, by problem code or kind of typo. As an attribute, JSON. */
  messages?: Messages;

  /**
   * The name under which the form sends the value.
   * @attr name
   */
  declare name: string;
  /**
   * The value at the start, and after a reset.
   * @attr value
   */
  declare defaultValue: string;
  /**
   * Shown while the field is empty.
   * @attr placeholder
   */
  declare placeholder: string;
  /**
   * What the browser may fill in.
   * @attr autocomplete
   */
  declare autocomplete: string;
  /**
   * An empty field blocks the form.
   * @attr required
   */
  declare required: boolean;
  /**
   * Takes no input, and is not sent.
   * @attr disabled
   */
  declare disabled: boolean;
  /**
   * Takes no input, and is sent.
   * @attr readonly
   */
  declare readOnly: boolean;
  /** The same as `readOnly`. */
  declare readonly: boolean;

  #view: View;
  #editing: Editing;
  #membership: FormMembership;
  #feedback: Feedback;
  #outside = new OutsideText(this);
  #assessment!: Assessment<Info>;
  #diagnosed?: [inputs: unknown[], Diagnosis];
  #lang = 'en';
  /** Whether the text has stopped following the `value` attribute. */
  #isDirty = false;
  #isRepaired = false;
  #stopWatching: (() => void)[] = [];

  constructor() {
    super();
    const root = ((this as { renderRoot: unknown }).renderRoot = this.createRenderRoot());
    this.#view = new View(root, () => this.#repairOrUndo());
    const { input } = this.#view;
    this.#membership = new FormMembership(this, input);
    this.#feedback = new Feedback(this, input, () => this.#present());
    this.#editing = new Editing(this, input, () => this.#textChanged(true));
    listen(root, { slotchange: () => this.requestUpdate() });
    listen(input, {
      keypress: (event) => event.key === 'Enter' && asDefaultAction(event, () => this.#enter()),
    });
    // An outside label clicks the host, and not every browser passes the focus on.
    listen(this, { click: (event) => event.composedPath()[0] === this && this.focus() });
  }

  /** The compact number, which the form sends. Text that is no number is kept too. */
  get value(): string {
    return this.result.value;
  }

  set value(value: string | null | undefined) {
    const text = `${value ?? ''}`;
    this.#isDirty = true;
    const isHeld =
      text === this.value || text === this.#editing.text || text === this.formattedValue;
    if (!isHeld) this.#setText(text, true);
  }

  /** The value as it is printed. */
  get formattedValue(): string {
    return this.scheme.format(this.value);
  }

  /** What the scheme makes of the text. */
  get result(): Result<Info> {
    return this.#assessed.result;
  }

  /** The likely slip, if there is one. */
  get diagnosis(): Diagnosis {
    const { scheme, options } = this;
    const { text } = this.#editing;
    // The search is the costly step, and most settings have no bearing on it.
    const inputs = [scheme, text, JSON.stringify(options)];
    if (inputs.some((input, index) => input !== this.#diagnosed?.[0][index])) {
      this.#diagnosed = [inputs, diagnose(scheme, text, options)];
    }
    return this.#diagnosed![1];
  }

  /** The form that the field belongs to. */
  get form(): HTMLFormElement | null {
    return this.#membership.internals.form ?? null;
  }

  /** The outside labels that name the field. */
  get labels(): NodeList | undefined {
    return this.#membership.internals.labels;
  }

  /** The native flags. They are always current, whether or not a message shows. */
  get validity(): ValidityState {
    return this.#membership.validity;
  }

  /** Why the form would refuse the field, with the marked places in words. */
  get validationMessage(): string {
    return this.willValidate ? this.#membership.message : '';
  }

  /** False while the field is disabled or read-only. */
  get willValidate(): boolean {
    return this.#membership.internals.willValidate ?? !(this.disabled || this.readOnly);
  }

  /** Whether the form would accept the field. Shows nothing. */
  checkValidity(): boolean {
    return this.#membership.internals.checkValidity?.() ?? !this.validationMessage;
  }

  /** As `checkValidity`, but shows the message. */
  reportValidity(): boolean {
    this.#feedback.settle(true);
    this.performUpdate();
    return this.#membership.internals.reportValidity?.() ?? !this.validationMessage;
  }

  /** Blocks the form with a message of the page's own, until it is set to the empty string. */
  setCustomValidity(message: string): void {
    this.#membership.customMessage = `${message}`;
    this.#reassess();
  }

  /** Focuses the inner input. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.#view.input.focus(options);
  }

  /** Selects all the text. */
  select(): void {
    this.#view.input.select();
  }

  /** The scheme's options, from a tag's attributes. */
  protected get options(): Options {
    return {} as Options;
  }

  /** The words that `details` shows for an accepted number. */
  protected describe?(info: Info, wording: Wording): Words;

  /** The words that an accepted number always shows. */
  protected identify?(info: Info, wording: Wording): Words;

  protected get wording(): Wording {
    return wordingFor(this.#lang, this.messages);
  }

  protected get isConcealed(): boolean {
    return this.#editing.isConcealed;
  }

  protected get defaultAutocomplete(): string {
    return 'off';
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
    this.#stopWatching = [
      watchLanguages(() => this.#reassess()),
      ...watchPage(this, (event, path) => {
        if (!event) this.#followPage();
        else if (event.type !== 'input') this.#feedback.hear(event, path!);
        else if (path![0] === this.#view.input) this.#editing.takeIn(event);
      }),
    ];
    this.#followPage();
    this.#reconfigure();
    // The browser has given up on `autofocus` if the tag was registered after it was parsed.
    const takesFocus =
      this.autofocus && !this.hasUpdated && document.activeElement === document.body;
    // Now, not later: this is when Lit applies properties that were set before registration.
    this.performUpdate();
    if (takesFocus) this.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.#stopWatching) stop();
    this.#editing.forgetHistory();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang') this.#followPage();
    if (name === 'value' && !this.#isDirty) this.#setText(value ?? '', false);
    this.#reconfigure();
  }

  /** Validity follows a setting at once. Only the picture waits for the next render. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Defaults are set while the class is still being built.
    if (change[0] && this.#editing && this.scheme) this.#reconfigure();
  }

  /** @internal */
  formResetCallback(): void {
    this.#feedback.reset();
    this.#setText(this.defaultValue, false);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#reassess();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.#setText(state, true);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const feedback = this.#feedbackView();
    const ariaInvalid = feedback.tone === 'error' ? 'true' : this.getAttribute('aria-invalid');
    setAttributes(this.#view.input, {
      disabled: this.#isDisabled && '',
      readonly: this.readOnly && '',
      placeholder: this.placeholder || null,
      autocomplete: this.autocomplete || this.defaultAutocomplete,
      inputmode:
        this.getAttribute('inputmode') ||
        (/^\d+$/.test(this.scheme.alphabet ?? '') ? 'numeric' : 'text'),
      enterkeyhint: this.getAttribute('enterkeyhint'),
      'aria-required': this.required && 'true',
      'aria-invalid': ariaInvalid ?? 'false',
      'aria-label': this.#outside.name(!!this.label || this.#view.hasSlottedLabel) || null,
    });
    this.#view.showTexts(this.label, this.description, this.#outside.description());
    this.#view.showFeedback(feedback, this.#detailsText(), this.wording.locale);
  }

  get #assessed(): Assessment<Info> {
    if (!this.#assessment) this.#reassess();
    return this.#assessment;
  }

  get #isDisabled(): boolean {
    return this.disabled || this.matches(':disabled');
  }

  /** Whether the moment has come to tell of what is wrong. */
  get #isTelling(): boolean {
    const { result, concern } = this.#assessed;
    return !this.#isDisabled && this.#feedback.isShown(!result.value, !!concern?.incomplete);
  }

  #followPage(): void {
    const lang = languageOf(this);
    if (lang !== this.#lang) {
      loadLanguage((this.#lang = lang));
      this.#reassess();
    }
    if (!this.label || this.matches('[aria-labelledby],[aria-describedby]')) this.requestUpdate();
  }

  #setText(text: string, isDirty: boolean): void {
    this.#editing.set(text);
    this.#textChanged(isDirty);
  }

  #textChanged(isDirty: boolean): void {
    this.#isDirty = isDirty;
    this.#isRepaired = false;
    this.#feedback.textChanged(this.#editing.isFocused);
    this.#reassess();
  }

  #reconfigure(): void {
    this.#editing.refresh();
    this.#reassess();
  }

  #reassess(): void {
    const { scheme, options } = this;
    const { text } = this.#editing;
    const { result, notice } = (this.#assessment = assess(
      scheme,
      text,
      options,
      this.hints,
      this.wording,
      () => this.diagnosis,
    ));

    let code = result.ok ? undefined : result.problem.code;
    const isExcused =
      code === 'empty'
        ? !this.required || this.readOnly || this.#isDisabled
        : this.lenient && scheme.isValid(text, { ...options, lenient: true });
    if (isExcused) code = undefined;
    this.#membership.setProblem(code, notice ? spoken(notice) : '');
    this.#membership.setValue(
      result.value,
      this.#isDirty && this.autocomplete !== 'off' ? text : null,
    );
    this.#present();
  }

  #present(): void {
    const { result, concern } = this.#assessed;
    const isRefused = !!this.#membership.message;
    this.#membership.setStates({
      'user-invalid': isRefused && this.#isTelling,
      'user-valid': result.ok && !isRefused,
      incomplete: !result.ok && !!concern?.incomplete,
    });
    this.requestUpdate();
  }

  #feedbackView(): FeedbackView {
    const { message, customMessage } = this.#membership;
    return feedbackFor({
      scheme: this.scheme,
      text: this.#editing.text,
      assessment: this.#assessed,
      wording: this.wording,
      customMessage,
      isRefused: !!message,
      isTelling: this.#isTelling && this.errors !== 'off',
      isConcealed: this.isConcealed,
      isEditable: !this.readOnly,
      isRepaired: this.#isRepaired,
    });
  }

  #detailsText(): string {
    const { result, wording } = this;
    if (!result.ok) return '';
    return [
      this.identify?.(result.info, wording),
      this.details && !this.isConcealed && this.describe?.(result.info, wording),
      result.warnings.some(({ code }) => code === 'unchecked') && wording.say(['unchecked']),
    ]
      .flat()
      .filter(Boolean)
      .join(' · ');
  }

  #repairOrUndo(): void {
    if (this.#isRepaired) return this.#editing.undo();
    this.#editing.replace(this.#assessment.suggestion!);
    this.#isRepaired = true;
  }

  #enter(): void {
    this.#editing.commit();
    this.#feedback.settle();
    if (this.form) submitImplicitly(this.form, (control) => control instanceof CheckdigitField);
  }
}
