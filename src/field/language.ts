import { fallbacksOf } from '../core/messages/languages.js';
import { withHosts } from './page-watch.js';

const unloaded = new Map<string, () => Promise<unknown>>([
  ['cs', () => import('../locales/cs.js')],
  ['de', () => import('../locales/de.js')],
  ['es', () => import('../locales/es.js')],
  ['fr', () => import('../locales/fr.js')],
  ['nb', () => import('../locales/nb.js')],
  ['ru', () => import('../locales/ru.js')],
  ['sl', () => import('../locales/sl.js')],
]);

/** The nearest `lang`, across shadow roots. */
export function languageOf(element: Element): string {
  return (
    withHosts(element)
      .map((inTree) => inTree.closest('[lang]'))
      .find(Boolean)
      ?.getAttribute('lang') || 'en'
  );
}

/** A catalogue registers itself as it arrives. If it never does, fields keep to English. */
export function loadLanguage(lang: string): void {
  for (const tag of fallbacksOf(lang)) {
    unloaded
      .get(tag)?.()
      .catch(() => {});
    unloaded.delete(tag);
  }
}
