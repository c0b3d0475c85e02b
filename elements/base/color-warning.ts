import { outsideZone } from '../../src/platform/clock.ts';
import type { ParameterElement } from './parameter-element.ts';

/** In ms after the page has loaded: the time that its scripts have to define a variable. */
const GRACE = 200;

function whenPageHasSettled({ defaultView, readyState }: Document, work: () => void): void {
  const wait = (): void => void outsideZone(() => setTimeout(work, GRACE));
  if (readyState === 'complete') wait();
  else defaultView?.addEventListener('load', wait, { once: true });
}

function causeOf(css: string, style: CSSStyleDeclaration): string {
  const variables = [...css.matchAll(/var\(\s*(--[^\s,)]+)\s*(,?)/g)].map(([, name, fallback]) => ({
    name,
    fallback,
    value: style.getPropertyValue(name).trim(),
  }));
  const missing = variables.find(({ value, fallback }) => !value && !fallback);
  if (missing)
    return `the variable ${missing.name} is not defined; define it, or give a fallback: var(${missing.name}, gold).`;
  const values = variables.map(({ name, value }) =>
    value ? `${name} is "${value.slice(0, 40)}"` : `${name} is unset`,
  );
  return `${css.slice(0, 80)} is not a colour${values.length ? `, where ${values.join(' and ')}` : ' here'}.`;
}

/** Reports a colour that CSS can't work out at an element, if `isInvalid` still holds once the page has loaded. */
export function warnOfColor(host: ParameterElement, css: string, isInvalid: () => boolean): void {
  whenPageHasSettled(host.ownerDocument, () => {
    if (!host.isConnected || !isInvalid()) return;
    const [attribute, value] =
      Object.entries(host.savedAttributes()).find(([, text]) => text.toLowerCase().includes(css.toLowerCase())) ?? [];
    host.report(attribute, value, causeOf(css, getComputedStyle(host)));
  });
}
