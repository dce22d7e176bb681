import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.endsWith('-input');
const pages = [
  'react/index',
  'react/hook-form',
  'react/hydrated',
  'vue/index',
  'svelte/index',
  'angular/index',
];

export default {
  logLevel: 'error',
  // Frameworks tell of misuse, and of a failed hydration, only in their development builds.
  define: { 'process.env.NODE_ENV': '"development"' },
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement } } }),
    svelte({ configFile: false }),
  ],
  build: {
    outDir: 'built/pages',
    minify: false,
    rolldownOptions: { input: pages.map((page) => `${page}.html`) },
  },
};
