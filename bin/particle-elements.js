#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout runs from its sources, which a build may lag behind.
const isCheckout = existsSync(new URL('../src/cli/main.ts', import.meta.url));
if (isCheckout) await import('../scripts/register-typescript.js');
const { main } = await import(isCheckout ? '../src/cli/main.ts' : '../lib/src/cli/main.js');
await main();
