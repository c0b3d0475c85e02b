import { fire } from './fire.ts';

/** Each preset is plain markup, which a user can copy and change. */
export const PRESETS: Readonly<Record<string, string>> = { fire };
