import vue from '@vitejs/plugin-vue';

// Vue's own components are named in PascalCase here, which leaves the names with a hyphen to custom elements.
const isCustomElement = (tag) => tag.includes('-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
