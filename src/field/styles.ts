import { css } from '@lit/reactive-element';

// Default colours are mixed with the text's own, so they suit any page, light or dark.
export const styles = css`
  :host {
    --error: var(--cdf-error-color, color-mix(in oklab, #f0141e 74%, currentColor));
    --muted: color-mix(in srgb, currentColor 76%, #0000);
    display: block;
    max-width: 26em;
    margin-block-end: 1em;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:disabled) :is(label, [part='control']) {
    opacity: 0.6;
  }
  label {
    display: block;
    margin-block-end: 0.3em;
    font-weight: 600;
  }
  #description,
  #message,
  #details,
  button {
    font-size: 0.9em;
    line-height: 1.35;
    /* A right-to-left page may get its messages in English. */
    unicode-bidi: plaintext;
  }
  #description {
    margin-block-end: 0.4em;
  }
  #description,
  #details {
    color: var(--muted);
  }
  [part='control'] {
    display: flex;
    align-items: center;
    direction: ltr;
    border: 1px solid var(--cdf-border-color, color-mix(in srgb, currentColor 55%, #0000));
    border-radius: var(--cdf-radius, 0.375em);
    background: var(--cdf-background, Field);
    color: var(--cdf-color, FieldText);
  }
  :host([readonly]) [part='control'] {
    border-style: dashed;
  }
  [part='control']:focus-within,
  button:focus-visible {
    outline: 2px solid var(--cdf-focus-color, color-mix(in oklab, #1a73ff 84%, currentColor));
    outline-offset: 1px;
  }
  [part='control'].error {
    border-color: var(--error);
    box-shadow: 0 0 0 1px var(--error);
    outline-color: var(--error);
    outline-offset: 2px;
  }
  /* The tick keeps its room when it is not shown, so that the text never shifts. */
  [part='control']::after {
    content: '';
    width: 0.3em;
    height: 0.65em;
    margin: -0.2em 0.85em 0 0.3em;
    border: solid var(--cdf-valid-color, color-mix(in oklab, #12a150 82%, currentColor));
    border-width: 0 2px 2px 0;
    rotate: 45deg;
    visibility: hidden;
  }
  [part='control'].valid::after {
    visibility: visible;
  }
  #text {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  input,
  #marks {
    display: block;
    box-sizing: border-box;
    width: 100%;
    margin: 0;
    padding: 0.55em 0.15em 0.55em 0.7em;
    border: 0 solid #0000;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-family: var(--cdf-number-font);
    font-variant: tabular-nums slashed-zero no-common-ligatures no-contextual;
    font-kerning: none;
    line-height: 1.4;
    letter-spacing: 0.03em;
    word-spacing: 0.1em;
    text-align: left;
    text-indent: 0;
    text-transform: none;
  }
  #marks {
    position: absolute;
    inset: 0;
    overflow: hidden;
    white-space: pre;
    pointer-events: none;
    forced-color-adjust: none;
    -webkit-text-fill-color: #0000;
  }
  /* Room to scroll at least as far as the input does. */
  #marks::after {
    content: '    ';
  }
  mark {
    padding-block: 0.1em;
    border-block-end: 3px solid var(--error);
    border-radius: 0.2em 0.2em 0 0;
    background: var(--cdf-mark-background, #ff950038);
    color: inherit;
  }
  #message:not(:empty),
  #details:not(:empty),
  button {
    margin-block-start: 0.45em;
  }
  #message {
    position: relative;
  }
  #message.error {
    color: var(--error);
  }
  #message span {
    position: absolute;
    inset: 0;
    clip-path: inset(50%);
    overflow: hidden;
  }
  button {
    min-height: 28px;
    padding: 0.3em 0.7em;
    border: 1px solid var(--muted);
    border-radius: var(--cdf-radius, 0.375em);
    background: none;
    color: inherit;
    font-family: inherit;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    :host {
      --error: CanvasText;
    }
    [part='control'].error {
      border-width: 3px;
    }
  }
`;
