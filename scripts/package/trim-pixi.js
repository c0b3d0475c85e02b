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
  // Our back ends import unsafe-eval, which takes the place of the code that these write with `new Function`.
  ['rendering/renderers/gl/GlUboSystem.mjs', 'generateUboSync: createUboSyncFunctionSTD40', ''],
  ['rendering/renderers/gpu/GpuUboSystem.mjs', 'generateUboSync: createUboSyncFunctionWGSL', ''],
  ['rendering/renderers/gl/shader/GlUniformGroupSystem.mjs', 'return generateUniformsSync(group, uniformData);', ''],
  ['rendering/renderers/gl/shader/GlShaderSystem.mjs', 'return generateShaderSyncCode(shader, shaderSystem);', ''],
  // Video textures register themselves where they are used.
  ['rendering/init.mjs', /^(import \{ VideoSource .*| {2}VideoSource,)$/gm, ''],
  [
    'rendering/renderers/shared/texture/sources/VideoSource.mjs',
    'export { VideoSource };',
    "import { extensions } from '../../../../../extensions/Extensions.mjs';\nextensions.add(VideoSource);\n$&",
  ],
  // These two only forward to Pixi's garbage collector, for programs written against older releases.
  ['rendering/renderers/shared/system/SharedSystems.mjs', /^( {2}|import \{ )(Texture|Renderable)GCSystem\b.*$/gm, ''],
  // Our masks and clips erase, so only a custom layer has one of Pixi's, and brings these with it.
  ['rendering/renderers/shared/system/SharedSystems.mjs', /^( {2}|import \{ )(Alpha|Stencil)MaskPipe\b.*$/gm, ''],
  // Snapshots are read from the canvas, and nothing loads a compressed texture.
  ['rendering/renderers/shared/system/SharedSystems.mjs', /^ {2}(Extract|GenerateTexture)System,$/gm, ''],
  ['rendering/renderers/shared/system/SharedSystems.mjs', /^import \{ (Extract|GenerateTexture)System .*$/gm, ''],
  ['rendering/renderers/gl/texture/GlTextureSystem.mjs', /^.*glUploadCompressedTextureResource.*$/gm, ''],
];

/** A Rollup plugin that keeps out of dist/ what Pixi loads for every application, and we don't use. */
export const trimPixi = () => ({
  name: 'trim-pixi',
  transform(code, id) {
    const edits = EDITS.filter(([file]) => id.replaceAll('\\', '/').endsWith(`/pixi.js/lib/${file}`));
    for (const [file, before, after] of edits) {
      const edited = code.replace(before, after);
      if (edited === code) this.error(`Pixi's ${file} no longer has ${before}: update scripts/package/trim-pixi.js.`);
      code = edited;
    }
    return edits.length ? { code, map: null } : null;
  },
});
