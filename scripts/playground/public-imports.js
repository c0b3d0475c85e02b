import { dirname, join, resolve, sep } from 'node:path';
import { root } from '../root.js';

const ALLOWED = /^(particle-elements(\/formats|\/catalog)?|lit(\/.+)?|@(codemirror|lezer)\/.+)$/;

/** An ESLint rule: the playground uses the library only as a user of the package could. */
export const publicImports = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { inside: 'The playground may import only its own files, the public entries, Lit and CodeMirror.' },
  },
  create(context) {
    function check(node) {
      const source = node.source ?? node.argument?.literal;
      if (!source) return;
      const name = String(source.value);
      const isOwn =
        name.startsWith('.') && resolve(dirname(context.filename), name).startsWith(join(root, 'playground') + sep);
      if (!isOwn && !ALLOWED.test(name)) context.report({ node: source, messageId: 'inside' });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check,
    };
  },
};
