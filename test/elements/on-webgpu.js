// Imported before mount.js, by a file whose tests all need WebGPU.
globalThis.BACKEND = 'webgpu';
