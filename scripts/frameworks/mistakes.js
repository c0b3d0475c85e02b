/** Marks a line that must not pass a type check. */
export const WRONG = 'title="wrong"';

const JSX_LIKE = [
  '<particle-system time-scale={2} stepRate={30} motion="always" paused></particle-system>',
  '<particle-emitter size={{ min: 1, max: 2 }} color={["red", "gold"]} for="#card"></particle-emitter>',
  `<particle-emitter ${WRONG} rate={true}></particle-emitter>`,
  `<particle-system ${WRONG} motion="sometimes"></particle-system>`,
  `<particle-system ${WRONG} time-scale={[1, 2]}></particle-system>`,
  `<particle-system ${WRONG} onparticle-error={(event) => event.detail.missing}></particle-system>`,
];

/** For each app, a file to add to it, of which its type check must refuse the marked lines and no others. */
export const MISTAKES = {
  html: {
    path: 'mistakes.js',
    lines: [
      "document.createElement('particle-emitter').rate = '1..2';",
      `document.createElement('particle-emitter').rate = true; // ${WRONG}`,
    ],
  },
  'pixi-game': {
    path: 'src/mistakes.ts',
    lines: [
      "import { ParticleSystemContainer } from 'particle-elements/pixi';",
      "import { Container, Texture, type Renderer } from 'pixi.js';",
      'declare const renderer: Renderer;',
      "const system = new ParticleSystemContainer({ renderer, label: 'smoke', zIndex: 2, follow: new Container() });",
      "await system.load('smoke.json', { textures: { puff: Texture.WHITE } });",
      `new ParticleSystemContainer({ renderer, follow: 'ship' }); // ${WRONG}`,
      `await system.load('smoke.json', { textures: 3 }); // ${WRONG}`,
      `system.fire('explosion', { at: 'ship' }); // ${WRONG}`,
    ],
  },
  react: {
    path: 'src/mistakes.tsx',
    lines: [
      "import { ParticleEmitter, ParticleSystem, ShapeLayer } from 'particle-elements/react-components';",
      'export const mistakes = <>',
      ...JSX_LIKE,
      '<ParticleSystem timeScale={2} className="hero" onClick={(event) => event.currentTarget.restart()} />',
      '<ShapeLayer draw={(graphics) => graphics.circle(0, 0, 9)} ref={(layer) => void layer?.shake()} />',
      `<ParticleEmitter ${WRONG} rate={true} />`,
      `<ParticleEmitter ${WRONG} colour="red" />`,
      `<ParticleSystem ${WRONG} onParticleError={(event) => event.detail.missing} />`,
      '</>;',
    ],
  },
  svelte: { path: 'src/mistakes.svelte', lines: ['<script lang="ts"></script>', ...JSX_LIKE] },
  vue: {
    path: 'src/mistakes.vue',
    lines: [
      '<script setup lang="ts"></script>',
      '<template>',
      '  <particle-system :time-scale="2" :stepRate="30" motion="always" paused />',
      `  <particle-emitter :size="{ min: 1, max: 2 }" :color="['red', 'gold']" for="#card" />`,
      `  <particle-emitter ${WRONG} :rate="true" />`,
      `  <particle-system ${WRONG} motion="sometimes" />`,
      `  <particle-system ${WRONG} :time-scale="[1, 2]" />`,
      `  <particle-system ${WRONG} @particle-error="(event) => event.detail.missing" />`,
      '</template>',
    ],
  },
};
