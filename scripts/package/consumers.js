// What a user would write against the installed package.
import { html } from './visit.js';

const SQUARE = { burst: 1, speed: 0, size: 40, lifetime: 'infinite', color: 'red', texture: 'square' };

const SYSTEM = `<particle-system style="width: 100px; height: 100px">
  <particle-emitter ${Object.entries(SQUARE)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}></particle-emitter>
  <particle-boundary></particle-boundary>
  <particle-trails></particle-trails>
</particle-system>`;

const STEP = `const system = document.querySelector('particle-system');
window.done = system.ready.then(() => system.step(0.1));`;

const HOST = `import { Application } from 'pixi.js';
import { ParticleSystemContainer } from 'particle-elements/pixi';
const app = new Application();
window.done = app.init({ width: 100, height: 100, background: 'white' }).then(() => {
  document.body.append(app.canvas);
  const system = new ParticleSystemContainer({ renderer: app.renderer, width: 100, height: 100 });
  system.add('particle-emitter', ${JSON.stringify(SQUARE)});
  app.stage.addChild(system);
  app.stop();
  app.render();
});`;

const script = (code) => `<script type="module">${code}</script>`;
const imports = {
  'pixi.js': './node_modules/pixi.js/dist/pixi.mjs',
  'particle-elements/pixi': './node_modules/particle-elements/lib/src/pixi.js',
};

/** Each draws a red square from (30, 30) to (70, 70), and then resolves `window.done`. */
export const PLAIN_PAGES = {
  'plain.html': html(SYSTEM + script(`import './node_modules/particle-elements/dist/particle-elements.js';${STEP}`)),
  'plain-pixi.html': html(`<script type="importmap">${JSON.stringify({ imports })}</script>${script(HOST)}`),
};

export const VITE_PAGES = {
  'elements.html': html(SYSTEM + script(`import 'particle-elements';${STEP}`)),
  'pixi.html': html(script(HOST)),
};

/** Each only imports, and then resolves `window.done`. */
export const REGISTRATION_PAGES = {
  'one.html': html(script(`import 'particle-elements/elements/force-field.js'; window.done = true;`)),
  'classes.html': html(
    script(`import * as classes from 'particle-elements/classes'; window.done = Object.keys(classes);`),
  ),
};

export const NODE_SCRIPT = `import 'particle-elements';
import 'particle-elements/classes';
import 'particle-elements/dist/particle-elements.js';
import 'particle-elements/catalog';
import 'particle-elements/formats';
import { Simulation } from 'particle-elements/engine';
const simulation = new Simulation();
simulation.add('particle-emitter', { burst: 1, x: 0, y: 0, speed: 100, angle: 0, lifetime: 5 });
simulation.step(2);
console.log(JSON.stringify(await simulation.getParticles()));`;

export const TYPED_SCRIPT = `import { Container, type Renderer } from 'pixi.js';
import { ParticleSystem } from 'particle-elements';
import { ForceField } from 'particle-elements/elements/force-field.js';
import { Simulation } from 'particle-elements/engine';
import { ParticleSystemContainer } from 'particle-elements/pixi';
import { toMarkup } from 'particle-elements/formats';
export const markup: string = toMarkup(new ParticleSystem().toJSON());
declare const renderer: Renderer;
export const elements: HTMLElement[] = [new ParticleSystem(), new ForceField()];
export const simulation: Simulation = new Container().addChild(new ParticleSystemContainer({ renderer })).simulation;
// @ts-expect-error: a runtime is "cpu" or "gpu".
new ParticleSystemContainer({ renderer, runtime: 1 });
// @ts-expect-error: the runtime is not public.
simulation.runtime;
// @ts-expect-error: seconds are a number.
simulation.step('1');`;
