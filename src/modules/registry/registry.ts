import type { Family, Module, Pack } from '../base/module.ts';

const families = new Map<string, Family>();
const builtIn = new Map<string, Module>();
const custom = new Map<string, Module>();

/** Called whenever a module comes or goes. */
export const registryListeners = new Set<() => void>();

const keyOf = (element: string, name?: string): string => `${element} ${name}`;

export function addPack(pack: Pack): void {
  if (pack.modules.every((module) => builtIn.has(keyOf(module.element, module.name))) && pack.modules.length) return;
  for (const family of pack.families ?? []) families.set(family.element, family);
  for (const module of pack.modules) builtIn.set(keyOf(module.element, module.name), module);
  registryListeners.forEach((listener) => listener());
}

/** Puts a user's module before any built-in one of its name, and gives the function that takes it away. */
export function addCustom(module: Module): () => void {
  const key = keyOf(module.element, module.name);
  custom.set(key, module);
  registryListeners.forEach((listener) => listener());
  return () => {
    if (custom.get(key) === module) custom.delete(key);
    registryListeners.forEach((listener) => listener());
  };
}

export const findFamily = (element: string): Family | undefined => families.get(element);

export function findModule(element: string, name?: string): Module | undefined {
  return custom.get(keyOf(element, name)) ?? builtIn.get(keyOf(element, name));
}

export const allFamilies = (): Family[] => [...families.values()];

export function modulesOf(element: string): Module[] {
  return [...new Map([...builtIn, ...custom]).values()].filter((module) => module.element === element);
}

export const moduleNames = (element: string): string[] => modulesOf(element).map((module) => module.name);
