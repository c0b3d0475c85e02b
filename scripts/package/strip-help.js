/** Keys of parameter tables that only the manifest, the docs and the controls read. */
const FOR_TOOLS = ['help', 'range'];

function* walk(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') yield* walk(child);
}

/** A Rollup plugin that keeps them out of dist/. It must come after the one that turns TypeScript into JavaScript. */
export const stripHelp = () => ({
  name: 'strip-help',
  transform(code, id) {
    if (!/[/\\](src[/\\]modules[/\\].*|elements[/\\]system[/\\]parameters)\.ts$/.test(id)) return null;
    const cuts = [...walk(this.parse(code))]
      .filter(({ type }) => type === 'ObjectExpression')
      .flatMap(({ properties }) =>
        properties.flatMap(({ key, value, start, end }, i) =>
          FOR_TOOLS.includes(key?.name) && ['Literal', 'ArrayExpression'].includes(value.type)
            ? [[start, properties[i + 1]?.start ?? end]]
            : [],
        ),
      );
    for (const [start, end] of cuts.sort((a, b) => b[0] - a[0])) code = code.slice(0, start) + code.slice(end);
    return { code, map: null };
  },
});
