// Writes tag types for JSX, React, Vue and Svelte, and editor data for HTML, from the manifest.
import { readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from 'custom-element-jsx-integration';
import { generateSvelteTypes } from 'custom-element-svelte-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { generateVuejsTypes } from 'custom-element-vuejs-integration';

const FOLDER = 'dist/types';
const readManifest = () => JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const tagsOf = ({ modules }) =>
  modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);

/**
 * The generators type every event as a CustomEvent and repeat names, so they get only what a
 * template can set. Events and global attributes come from each framework's own types.
 */
function settableOnly() {
  const manifest = readManifest();
  for (const tag of tagsOf(manifest)) {
    tag.attributes = tag.attributes.filter(({ fieldName }) => fieldName);
    tag.members = [];
    tag.events = [];
    if (tag.tagName === 'checkdigit-input')
      tag.attributes.push({ name: 'scheme', fieldName: 'scheme' });
  }
  return manifest;
}

/** @param ending Takes the place of the generator's own, which no current framework reads. */
function generate(generator, fileName, ending) {
  generator(settableOnly(), {
    outdir: FOLDER,
    fileName,
    globalTypePath: '../index.js',
    hideLogs: true,
  });
  if (!ending) return;
  const generated = readFileSync(`${FOLDER}/${fileName}`, 'utf8');
  writeFileSync(
    `${FOLDER}/${fileName}`,
    generated
      .split(/^declare /m)[0]
      .replace(/^type BaseProps = [^]*?^};/m, 'type BaseProps = {};') + ending,
  );
}

const intrinsicElements = (attributesOf) =>
  `interface IntrinsicElements {\n${tagsOf(readManifest())
    .map(
      ({ tagName, name }) =>
        `'${tagName}': ${name}Props & Omit<${attributesOf(name)}, keyof ${name}Props>;\n`,
    )
    .join('')}}`;

generate(generateJsxTypes, 'jsx.d.ts');
generate(
  generateJsxTypes,
  'react.d.ts',
  `import type { DetailedHTMLProps, InputHTMLAttributes } from 'react';
declare module 'react' { namespace JSX {
${intrinsicElements((name) => `DetailedHTMLProps<InputHTMLAttributes<${name}>, ${name}>`)}
} }\n`,
);
generate(
  generateVuejsTypes,
  'vue.d.ts',
  `declare module 'vue' { interface GlobalComponents extends CustomElements {} }\n`,
);
generate(
  generateSvelteTypes,
  'svelte.d.ts',
  `import type { HTMLAttributes as GlobalAttributes } from 'svelte/elements';
declare global { namespace svelteHTML {
${intrinsicElements((name) => `GlobalAttributes<${name}>`)}
} }\n`,
);
generateVsCodeCustomElementData(readManifest(), {
  outdir: 'dist',
  htmlFileName: 'html-data.json',
  cssFileName: 'css-data.json',
  hideLogs: true,
});
