import { defineElements } from './define-elements.ts';

export * from './classes.ts';

defineElements();
