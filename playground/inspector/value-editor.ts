import { LitElement, type PropertyDeclarations } from 'lit';
import type { Parameter } from 'particle-elements/catalog';

/** A value, or a part of one, for a control to edit. Its text is one that parses. */
export interface Subject<P extends Parameter = Parameter> {
  readonly parameter: P;
  readonly text: string;
  /** Whether the text only stands in for a value that isn't there. */
  readonly isSeed?: boolean;
  /** For screen readers. */
  readonly label: string;
  /** `final` is false while a drag goes on. */
  readonly write: (text: string, final: boolean) => void;
}

/** A control with some state of its own. It draws into the inspector's root, and so shares its styles. */
export class ValueEditor<P extends Parameter = Parameter> extends LitElement {
  static override properties: PropertyDeclarations = { subject: { attribute: false } };
  declare subject: Subject<P>;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
