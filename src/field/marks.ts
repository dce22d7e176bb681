import { create, listen } from './dom.js';
import type { Span } from './text-model.js';

/** What a page may restyle on `::part(input)` that moves the characters. */
const METRICS = 'font-size font-family font-weight letter-spacing text-align padding border-width';

/** An input scrolls back to its start a little after it loses the focus. */
const FRAMES_TO_SETTLE = 5;

/** An input cannot style a part of its text, so marks lie on a transparent copy above it. */
export class Marks {
  readonly element = create('div', { id: 'marks', 'aria-hidden': 'true' });
  #input: HTMLInputElement;
  #frame = 0;

  constructor(input: HTMLInputElement) {
    this.#input = input;
    listen(input, {
      scroll: () => (this.element.scrollLeft = input.scrollLeft),
      mouseenter: () => this.#follow(),
    });
  }

  draw(spans: Span[]): void {
    const text = this.#input.value;
    const nodes: (HTMLElement | string)[] = [];
    let drawn = 0;
    let mark: HTMLElement | undefined;
    for (const [start, end] of spans) {
      // Neighbours share one mark.
      if (!mark || start > drawn)
        nodes.push(text.slice(drawn, start), (mark = create('mark', { part: 'mark' })));
      mark.append(text.slice(Math.max(start, drawn), end));
      drawn = end;
    }
    this.element.replaceChildren(...(mark ? [...nodes, text.slice(drawn)] : []));
    if (mark) this.#copyMetrics();
  }

  #copyMetrics(): void {
    const { style } = this.element;
    style.cssText = '';
    const wanted = getComputedStyle(this.#input);
    const inherited = getComputedStyle(this.element);
    // What is equal stays inherited, and so follows later changes to the page.
    for (const name of METRICS.split(' ')) {
      const value = wanted.getPropertyValue(name);
      if (value !== inherited.getPropertyValue(name)) style.setProperty(name, value);
    }
    this.#follow();
  }

  /** WebKit sends no `scroll` from an input, so marked text is watched while it may move. */
  #follow(framesLeft = FRAMES_TO_SETTLE): void {
    const input = this.#input;
    const lastMark = this.element.lastElementChild as HTMLElement | null;
    if (this.#frame) cancelAnimationFrame(this.#frame);
    if (lastMark && framesLeft && input.scrollWidth > input.clientWidth) {
      const isInUse = input.matches(':focus,:hover');
      // A message about marks is of no use while they are out of sight.
      if (!isInUse) input.scrollLeft = lastMark.offsetLeft - input.clientWidth * 0.7;
      const next = isInUse ? FRAMES_TO_SETTLE : framesLeft - 1;
      this.#frame = requestAnimationFrame(() => this.#follow(next));
    }
    this.element.scrollLeft = input.scrollLeft;
  }
}
