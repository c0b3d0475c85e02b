/** Edits to Pixi's modules, as `[file in its lib folder, what is replaced, by what]`. */
const EDITS = [
  // Our renderers skip the environment's extensions. Their chunks would still keep code alive in those that are fetched.
  ['environment-browser/browserExt.mjs', /await import\(['"]\.\/browserAll\.mjs['"]\);/, ''],
  ['environment-webworker/webworkerExt.mjs', /await import\(['"]\.\/webworkerAll\.mjs['"]\);/, ''],
  // The sprite sheet parser brings the asset resolver with it, so it goes where Assets does.
  ['index.mjs', "import './spritesheet/init.mjs';", ''],
  ['assets/Assets.mjs', /^/, "import '../spritesheet/init.mjs';\n"],
  // Particles are meshes: nothing uses Pixi's own ParticleContainer.
  ['unsafe-eval/init.mjs', /Object\.assign\(ParticleBuffer\.prototype, \{[^}]*\}\);/, ''],
];

/** A Rollup plugin that keeps out of dist/ what Pixi loads for every application, and we don't use. */
export const trimPixi = () => ({
  name: 'trim-pixi',
  transform(code, id) {
    const edit = EDITS.find(([file]) => id.replaceAll('\\', '/').endsWith(`/pixi.js/lib/${file}`));
    if (!edit) return null;
    const [file, before, after] = edit;
    const edited = code.replace(before, after);
    if (edited === code) this.error(`Pixi's ${file} no longer has ${before}: update scripts/package/trim-pixi.js.`);
    return { code: edited, map: null };
  },
});
