/** Registers a tag. Two copies of the package on one page are worth a warning, not a crash. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements) return;
  if (customElements.get(tag)) console.warn(`checkdigit-fields: <${tag}> is already registered.`);
  else customElements.define(tag, element);
}
