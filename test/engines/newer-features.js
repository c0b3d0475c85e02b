// Finds what the sources use that the least browsers lack, by MDN's data. The type checker says which interface a member
// belongs to, which a lint rule can't: `pen.reset()` is new, and `form.reset()` is not.
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/root.js';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const LEAST_VERSIONS = { chrome: 111, firefox: 115, safari: 16.4 };

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const own = (table, key) => (table && Object.hasOwn(table, key) ? table[key] : undefined);

/** Whether some of the least browsers lack a feature. An event is there in part if it never fires. */
function isNewer(feature, whole = false) {
  const has = (version) => (entry) =>
    !entry.flags &&
    !entry.prefix &&
    !entry.alternative_name &&
    !(whole && entry.partial_implementation) &&
    parseFloat(String(entry.version_added).replace('≤', '')) <= version &&
    !(parseFloat(entry.version_removed) <= version);
  const support = feature?.__compat?.support;
  return !!support && Object.entries(LEAST_VERSIONS).some(([name, least]) => ![support[name]].flat().some(has(least)));
}

/** The platform's interfaces and namespaces that a type is, extends or constructs. */
function interfacesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(interfacesOf);
  const bases = (type.target ?? type).getBaseTypes?.() ?? [];
  const name = type.symbol?.name.replace(/^Readonly(?=Array|Map|Set)|Constructor$/g, '');
  return [name?.replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, 'TypedArray'), ...bases.flatMap(interfacesOf)];
}

function memberOf(name, member) {
  if (name === 'CSSStyleDeclaration' && own(css.properties, kebabCase(member)))
    return css.properties[kebabCase(member)];
  const table = own(api, name) ?? own(javascript.builtins, name) ?? own(javascript.builtins.Intl, name);
  return own(table, member) ?? own(table, `${member}_static`);
}

/** A map from each such feature's name to the files of src/ and elements/ that use it. */
export function findNewerFeatures() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ['src', 'elements'] },
    ts.sys,
    root,
  );
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const found = new Map();

  const tables = [
    ...Object.values(api),
    ...Object.values(javascript.builtins),
    ...Object.values(javascript.builtins.Intl),
  ];
  // Asking for a type is slow, so it is done only for a name that is new somewhere.
  const suspects = new Set(
    [...tables, css.properties].flatMap((table) =>
      Object.keys(table)
        .filter((key) => isNewer(table[key]))
        .map((key) => key.replace(/_static$/, '')),
    ),
  );

  function note(name, node) {
    // WebGPU is used only where `navigator.gpu` has given a device, and touches only where there are touch events.
    if (/^(GPU|Touch)/.test(name)) return;
    found.set(name, (found.get(name) ?? new Set()).add(relative(root, node.getSourceFile().fileName)));
  }

  function checkMember(owner, member) {
    if (!suspects.has(member) && !suspects.has(kebabCase(member))) return;
    const type = checker.getNonNullableType(checker.getTypeAtLocation(owner));
    const declared = type.getProperty(member)?.declarations?.[0]?.getSourceFile();
    if (declared && !declared.isDeclarationFile) return;
    const name = [owner.getText(), ...interfacesOf(type)].find((each) => memberOf(each, member));
    if (name && isNewer(memberOf(name, member))) note(`${name}.${member}`, owner);
  }

  function checkGlobal(node) {
    const feature = own(api, node.text) ?? own(javascript.builtins, node.text) ?? own(api.Window, node.text);
    if (!isNewer(feature)) return;
    const declared = checker.getSymbolAtLocation(node)?.declarations?.[0]?.getSourceFile();
    if (declared && program.isSourceFileDefaultLibrary(declared)) note(node.text, node);
  }

  function checkCall({ expression, arguments: [first, ...rest] }) {
    if (expression.getText() === 'Object.assign') {
      const keys = rest.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => properties);
      for (const { name } of keys) if (name?.text) checkMember(first, name.text);
    } else if (expression.name?.text === 'addEventListener' && ts.isStringLiteral(first)) {
      const names = interfacesOf(checker.getNonNullableType(checker.getTypeAtLocation(expression.expression)));
      const event = `${first.text}_event`;
      const name = names.find((each) => memberOf(each, event));
      if (name && isNewer(memberOf(name, event), true)) note(`${name}.${event}`, first);
    }
  }

  /** Declarations and pseudo-classes in a string that may be CSS. */
  function checkCss(node) {
    for (const [, property, value] of node.text.matchAll(/(?:^|[;{])\s*([a-z-]+):\s*([\w-]*)[^;{}]*(?=;|$)/g)) {
      const feature = own(css.properties, property);
      if (isNewer(feature)) note(property, node);
      else if (isNewer(own(feature, value))) note(`${property}: ${value}`, node);
    }
    for (const [selector, name] of node.text.matchAll(/::?([a-z-]+)(?=[^;{}]*\{)/g))
      if (isNewer(own(css.selectors, name))) note(selector, node);
  }

  function visit(node) {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
    if (ts.isPropertyAccessExpression(node)) {
      checkMember(node.expression, node.name.text);
      return visit(node.expression);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      checkMember(node.parent, (node.propertyName ?? node.name).getText());
    else if (ts.isIdentifier(node)) checkGlobal(node);
    else if (ts.isCallExpression(node)) checkCall(node);
    else if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) checkCss(node);
    else if (ts.isRegularExpressionLiteral(node) && /\/\w*v\w*$/.test(node.text)) note('RegExp.unicodeSets', node);
    ts.forEachChild(node, visit);
  }

  for (const name of fileNames) visit(program.getSourceFile(name));
  return found;
}
