import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { globSync } from 'tinyglobby';
import { SceneElement } from '../../elements/base/scene-element.ts';
import { CHILDREN } from '../../elements/children.ts';
import { allPacks } from '../../src/modules/registry/all.ts';
import * as exported from '../../elements/classes.ts';
import { root } from '../root.js';
import { tablesOf } from './tables.js';

/** What the browser and Lit call, and a user doesn't. */
const LIFECYCLE = /Callback$|^(render|update|updated|willUpdate|firstUpdated|createRenderRoot)$/;

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && !LIFECYCLE.test(name);

/** Every class in elements/, with the path of its file. The analyzer leaves out what is marked internal. */
function analyze() {
  const paths = globSync('elements/**/*.ts', { cwd: root, ignore: 'elements/{generated,define}/**' }).sort();
  const modules = paths.map((path) =>
    ts.createSourceFile(path, readFileSync(join(root, path), 'utf8'), ts.ScriptTarget.Latest, true),
  );
  return create({ modules }).modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ kind }) => kind === 'class').map((declaration) => ({ ...declaration, path })),
  );
}

function describe(Class, declarations) {
  const declaration = declarations.find(({ members = [] }) =>
    members.some((member) => member.name === 'tag' && member.default === `'${Class.tag}'`),
  );
  if (!declaration)
    throw new Error(`No class in elements/ has the line: static override readonly tag = '${Class.tag}'`);
  const { name, path, description = '', events = [], slots = [], cssProperties, cssParts } = declaration;
  // Lit makes the accessors of `static properties` only once a class is finalized.
  Class.finalize();
  const instance = new Class();
  // The analyzer takes `this.a.b = c` in a constructor for a field `b`.
  const members = declaration.members.filter((member) => isPublic(member) && member.name in instance);
  const tables = tablesOf(Class.tag);
  for (const key of tables.meanings.keys()) {
    if (key in instance && !members.some((member) => member.name === key && member.kind === 'field')) {
      throw new Error(`<${Class.tag}> can't have a parameter "${key}": its class has a member of that name.`);
    }
  }
  const isLayer = instance instanceof SceneElement;
  return { ...tables, className: name, isLayer, path, description, members, events, slots, cssProperties, cssParts };
}

/** Every element: its tables, and what its class's JSDoc says. */
export function readElements() {
  const others = Object.values(exported).filter((value) => value.tag && !CHILDREN.includes(value));
  const classes = [...others, ...CHILDREN];
  for (const { element } of allPacks.flatMap((pack) => pack.families ?? [])) {
    if (!classes.some(({ tag }) => tag === element)) {
      throw new Error(`<${element}> has modules, but no class in elements/children.ts.`);
    }
  }
  const declarations = analyze();
  return classes.map((Class) => describe(Class, declarations));
}
