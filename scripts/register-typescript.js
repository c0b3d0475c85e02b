// `node --import ./scripts/register-typescript.js FILE` lets FILE import the .ts sources.
import { register } from 'node:module';

register('./typescript-loader.js', import.meta.url);
