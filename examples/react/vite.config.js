export default { build: { rollupOptions: { input: ['index.html', 'tags.html'] } } };
