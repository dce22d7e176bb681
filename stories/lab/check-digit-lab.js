import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { defineScheme } from '../../src/core/index.ts';
import { barChart, curveChart, table } from './charts.js';
import { algorithmOf, BUILT_IN, fallingWeights } from './contenders.js';
import './lab.css';
import { TRIALS } from './slips.js';

const [SHORTEST, LONGEST] = [4, 20];

/** @throws RangeError with words for the person, if the settings make no scheme. */
function choiceFrom(settings) {
  const { name } = settings;
  const weights =
    settings.weights
      .replaceAll('−', '-')
      .match(/[^\s,]+/g)
      ?.map(Number) ?? [];
  const modulus = Number(settings.modulus);
  const length = name === 'weighted' ? weights.length : Number(settings.length);
  if (!Number.isInteger(length) || length < SHORTEST || length > LONGEST) {
    throw new RangeError(
      `Give ${SHORTEST} to ${LONGEST} ${name === 'weighted' ? 'weights' : 'as the length'}.`,
    );
  }
  if (name === 'weighted' && modulus > 1000)
    throw new RangeError('Give a modulus of at most 1000.');
  const mask = '#'
    .repeat(length)
    .match(/#{1,4}/g)
    .join('-');
  const choice = { name, length, mask, ...(name === 'weighted' && { weights, modulus }) };
  return { ...choice, example: defineScheme({ algorithm: algorithmOf(choice), mask }).example };
}

class CheckDigitLab extends LitElement {
  static properties = {
    choice: { state: true },
    error: { state: true },
    progress: { state: true },
    results: { state: true },
  };

  #settings = { name: 'damm', length: '8', weights: fallingWeights(8).join(' '), modulus: '11' };
  #worker;

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#compute();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#worker?.terminate();
  }

  #change({ target }) {
    this.#settings[target.name] = target.value;
    this.#compute();
    this.requestUpdate();
  }

  #compute() {
    this.#worker?.terminate();
    Object.assign(this, { error: '', progress: 0 });
    try {
      this.choice = choiceFrom(this.#settings);
    } catch (error) {
      this.error = error.message;
      return;
    }
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }) => Object.assign(this, data);
    this.#worker.onerror = ({ message }) => (this.error = message);
    this.#worker.postMessage(this.choice);
  }

  #renderSettings() {
    const { name, length, weights, modulus } = this.#settings;
    const options = [...Object.entries(BUILT_IN), ['weighted', ['Your own weights']]];
    return html`<div class="settings" @input=${this.#change}>
      <label
        >Algorithm
        <select name="name">
          ${options.map(([value, [label]]) => html`<option value=${value} ?selected=${value === name}>${label}</option>`)}
        </select>
      </label>
      ${
        name === 'weighted'
          ? html`<label
                >Weights, the check digit’s last <input name="weights" size="36" value=${weights}
              /></label>
              <label
                >Modulus <input name="modulus" type="number" min="2" value=${modulus}
              /></label>`
          : html`<label
              >Length, with the check
              <input name="length" type="number" min=${SHORTEST} max=${LONGEST} value=${length}
            /></label>`
      }
      ${this.error || this.progress === 1 ? nothing : html`<progress aria-label="Computing" value=${this.progress}></progress>`}
    </div>`;
  }

  #renderField() {
    const { name, mask, weights, modulus, example } = this.choice;
    const own = weights ? ` weights="${weights.join(' ')}" modulus="${modulus}"` : '';
    const markup = `<checkdigit-input name="number" label="Number"\n  algorithm="${name}"${own} mask="${mask}"\n></checkdigit-input>`;
    const field = html`<checkdigit-input
      label="Number"
      description="${example} is valid. Mistype it."
      algorithm=${name}
      mask=${mask}
      .weights=${weights}
      .modulus=${modulus}
    ></checkdigit-input>`;
    return html`<h2>Try it</h2>
      ${modulus > 10 ? html`<p>Checks 10 to 12 are written X, Y and Z. A number that needs a higher one cannot be issued.</p>` : nothing}
      <div class="pair">
        ${keyed(markup, field)}
        <div>
          <pre>${markup}</pre>
          <button @click=${() => navigator.clipboard.writeText(markup)}>Copy the HTML</button>
        </div>
      </div>`;
  }

  #renderResults() {
    const { rows, curve, weights } = this.results;
    return html`<div aria-busy=${this.progress < 1}>
      <div class="pair">
        <section>
          <h2>Missed, per 1,000 slips</h2>
          <p>The kinds below, weighted by how often people make them.</p>
          ${barChart(rows)}
        </section>
        <section>
          <h2>Double errors missed, by modulus</h2>
          <p>With weights ${weights.join(' ')}.</p>
          ${curveChart(curve, this.choice.modulus)}
        </section>
      </div>
      <h2>Caught, in per cent</h2>
      <p>
        Figures are exact, except those with ≈, which come from ${TRIALS.toLocaleString('en')}
        simulated slips each. The last three rows are general-purpose checksums, reduced to one
        digit.
      </p>
      ${table(rows)}
    </div>`;
  }

  render() {
    return html`<main class="sheet lab" lang="en" dir="ltr">
      <h1>Choosing a check digit</h1>
      <p>Designing a number of your own? See what each algorithm catches before you issue any.</p>
      ${this.#renderSettings()}
      <p role="alert">${this.error}</p>
      ${this.error ? nothing : [this.results && this.#renderResults(), this.#renderField()]}
    </main>`;
  }
}

customElements.define('check-digit-lab', CheckDigitLab);
