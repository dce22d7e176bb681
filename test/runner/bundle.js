import { build } from 'esbuild';

/** Bundles a line of code in memory, as a consumer would. Gives the file, and what went into it. */
export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });
  return { text: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs };
}
