/**
 * The text that the page gives a field from outside. An id cannot reach into a shadow root, so the
 * inner input gets a copy.
 */
export class OutsideText {
  #host: HTMLElement & { labels?: NodeList };
  #labels: HTMLLabelElement[] = [];

  constructor(host: HTMLElement & { labels?: NodeList }) {
    this.#host = host;
  }

  name(hasOwnLabel: boolean): string {
    const aria = this.#referenced('aria-labelledby') || this.#host.getAttribute('aria-label');
    return aria || (hasOwnLabel ? '' : this.#textOf(this.#currentLabels()));
  }

  description(): string {
    return this.#referenced('aria-describedby');
  }

  #currentLabels(): Node[] {
    // Finding labels walks the whole tree, so the ones found serve for as long as they hold.
    const holds = (label: HTMLLabelElement): boolean =>
      label.isConnected && label.control === this.#host;
    if (!this.#labels.length || !this.#labels.every(holds)) {
      this.#labels = [...(this.#host.labels ?? [])] as HTMLLabelElement[];
    }
    return this.#labels;
  }

  #referenced(attribute: string): string {
    const root = this.#host.getRootNode() as Document;
    const ids = this.#host.getAttribute(attribute)?.split(/\s+/) ?? [];
    return this.#textOf(ids.flatMap((id) => root.getElementById?.(id) ?? []));
  }

  #textOf(sources: Node[]): string {
    const read = (node: Node): string => {
      if (node === this.#host || (node as Element).ariaHidden === 'true') return '';
      return node.nodeType === Node.TEXT_NODE
        ? node.nodeValue!
        : [...node.childNodes].map(read).join('');
    };
    return sources.map(read).join(' ').replace(/\s+/g, ' ').trim();
  }
}
