import { createComponent } from '@lit/react';
import * as React from 'react';
import { NAMES } from '../../src/modules/generated/names.ts';
import { kebabCase } from '../../src/values/names.ts';
import { valueText } from '../../src/values/value-text.ts';
import { isElement } from '../base/nodes.ts';

type Props = Record<string, unknown>;

export interface WrapperOptions {
  readonly tag: string;
  readonly displayName: string;
  /** The name of each event, by its handler's prop. */
  readonly events: Record<string, string>;
  /** The parameters for which an array is two components, and not a choice. */
  readonly vectors?: readonly string[];
  /** The properties that have no attribute. */
  readonly scripted?: readonly string[];
}

/**
 * `@lit/react` sets each property of the class that it is given on every render, which would undo `moveTo()` or
 * `pause()`, and keeps it out of a server's HTML. This class has none, so they are left to the wrapper.
 */
const WithoutProperties = class {} as new () => HTMLElement;

// React 18 and older warn of a layout effect on a server.
const useLayoutEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** A value as its attribute spells it. An element has no spelling, nor has an object of an unknown shape. */
function attributeOf(value: unknown, isVector: boolean): string | true | undefined {
  if (value == null || value === false || isElement(value)) return undefined;
  if (value === true) return true;
  try {
    return valueText(value, isVector);
  } catch {
    // The element is given the value itself, and reports it if it is bad.
    return undefined;
  }
}

/** A React component for an element. Its props reach a server's HTML as attributes, and the element as they are. */
export function createWrapper(options: WrapperOptions): React.ForwardRefExoticComponent<Props> {
  const { tag, displayName, events, vectors = [], scripted = [] } = options;
  const parameters = NAMES[tag].split(' ');
  const Tag = createComponent({ react: React, tagName: tag, elementClass: WithoutProperties, events, displayName });

  const Wrapper = React.forwardRef<HTMLElement, Props>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const written = React.useRef<Props>({});
    // The element holds its events until `@lit/react` has added the handlers and taken this attribute off.
    const passed: Props = { ref: element, 'defer-hydration': '' };
    const properties: Props = {};
    const spellings: Props = {};
    for (const [name, value] of Object.entries(props)) {
      if (parameters.includes(name)) {
        const attribute = attributeOf(value, vectors.includes(name));
        passed[kebabCase(name)] = attribute;
        properties[name] = value;
        // An array that is written in place is a new one at each render, with the same text.
        spellings[name] = attribute ?? value;
      } else if (scripted.includes(name)) {
        properties[name] = value;
        spellings[name] = value;
      } else passed[name] = value;
    }

    useLayoutEffect(() => {
      for (const name of Object.keys({ ...written.current, ...spellings })) {
        if (!Object.is(spellings[name], written.current[name])) Reflect.set(element.current!, name, properties[name]);
      }
      written.current = spellings;
    });
    React.useImperativeHandle(ref, () => element.current!, []);
    return React.createElement(Tag as React.ComponentType<Props>, passed);
  });
  Wrapper.displayName = displayName;
  return Wrapper;
}
