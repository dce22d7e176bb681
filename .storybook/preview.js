import '../src/define/all.ts';
import '../stories/page.css';

const LANGUAGES = {
  en: 'English',
  fr: 'Français',
  nb: 'Norsk bokmål',
  de: 'Deutsch',
  es: 'Español',
  cs: 'Čeština',
  sl: 'Slovenščina',
  ru: 'Русский',
};

const toolbar = (description, icon, choices) => ({
  description,
  toolbar: {
    icon,
    dynamicTitle: true,
    items: Object.entries(choices).map(([value, title]) => ({ value, title })),
  },
});

export default {
  globalTypes: {
    lang: toolbar('Language', 'globe', LANGUAGES),
    theme: toolbar('Colours', 'mirror', { light: 'Light', dark: 'Dark' }),
    dir: toolbar('Direction', 'transfer', { ltr: 'Left to right', rtl: 'Right to left' }),
  },
  initialGlobals: { lang: 'en', theme: 'light', dir: 'ltr' },
  decorators: [
    (story, { globals: { lang, theme, dir } }) => {
      Object.assign(document.documentElement, { lang, dir }).dataset.theme = theme;
      return story();
    },
  ],
  parameters: {
    backgrounds: { disable: true },
    options: {
      storySort: {
        order: ['Review', 'Forms', 'Choosing a check digit', 'Money', 'People', 'Things'],
      },
    },
  },
};
