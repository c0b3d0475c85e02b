import { FPS } from '../numbers.ts';
import { entry } from '../read.ts';
import { node, type Values, type Written } from '../write.ts';
import { meanColor, oneColor } from './color.ts';
import type { Options } from './options.ts';

const BLENDS: Readonly<Record<string, string>> = {
  sourceover: 'normal',
  lighter: 'add',
  screen: 'screen',
  multiply: 'multiply',
};

export function readBlend(blend: Options): string | undefined {
  if (!blend.enabled()) return undefined;
  const mode = entry(BLENDS, blend.at('mode').word('destination-out'));
  if (!mode) blend.refuse('The blend modes here are lighter, screen and multiply.');
  return mode;
}

function readBackground(root: Options): string | undefined {
  const [background, demo] = [root.at('background'), root.at('config_demo')];
  const opacity = background.at('opacity').number(1, 0, 1);
  const color = oneColor(background.at('color').over(demo.at('background_color')), opacity);
  const image = background.at('image').over(demo.at('background_image'));
  const css = image.string().trim();
  const blended = /^[\w-]*gradient\(/.test(css) ? meanColor(css) : undefined;
  if (css && css !== 'none')
    image.refuse(`${blended ? 'Its mean colour is used' : 'It is left out'}. Give the system the image with CSS.`);
  background.ignore('position', 'repeat', 'size');
  demo.ignore();
  return blended ?? color;
}

/** The system's attributes, and its trails. */
export function readCanvas(root: Options): { values: Values; trails: Written | false } {
  const fullScreen = root.at('fullScreen', 'backgroundMode');
  if (fullScreen.main('enable').boolean())
    fullScreen.refuse("The system's place is the page's to say: give it the fullscreen attribute.");
  fullScreen.ignore();
  if (!root.at('autoPlay').boolean(true)) root.at('autoPlay').refuse('Give the system the paused attribute.');
  root.ignore('detectRetina', 'retina_detect', 'pauseOnBlur', 'pauseOnOutsideViewport', 'motion', 'smooth', 'hdr');
  root.ignore('name', 'key', '$schema', 'resize', 'preload', 'zLayers', 'defaultThemes');

  // Each frame is painted over with the fill, at an opacity of 1 / length.
  const trail = root.at('trail').over(root.at('particles').at('move').at('trail'));
  const length = trail.enabled() ? trail.at('length').number(10) : 0;
  const fill = length ? oneColor(trail.at('fill.color', 'fillColor')) : void trail.ignore();
  const decay = !root.at('clear').boolean(true) ? 0 : length > 1 ? -FPS * Math.log(1 - 1 / length) : undefined;
  const fps = root.at('fpsLimit', 'fps_limit').number(120);
  const background = readBackground(root);
  return {
    values: { background: fill ?? background, 'max-fps': fps >= 1 && fps < FPS && fps },
    trails: decay !== undefined && node('particle-trails', { decay }),
  };
}
