import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { editor } from '../document/editor.ts';
import { kindOf, titleOf } from '../document/kinds.ts';
import '../inspector/index.ts';
import type { EditDetail } from '../inspector/index.ts';
import { icon } from './icons.ts';
import { openEffect } from './opening.ts';
import { Panel } from './panel.ts';

const NO_PROBLEMS = {};

/** The inspector, on the selected element. */
class Properties extends Panel {
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .heading {
        padding-right: 14px;
        border-bottom: 1px solid var(--line);
      }
      .heading .icon {
        color: var(--accent);
      }
      code {
        margin-left: auto;
        font: 11.5px var(--mono);
      }
      p {
        padding: 10px 14px;
        background: color-mix(in srgb, var(--danger) 10%, transparent);
        color: var(--danger);
        overflow-wrap: anywhere;
      }
      .scroller {
        flex: 1;
        overflow: hidden auto;
      }
    `,
  ];

  override render(): unknown {
    const { selected, work, view } = editor;
    const { id, tag, attributes } = selected;
    const problems: Record<string, string> = view.problems[id] ?? NO_PROBLEMS;
    const onEdit = ({ detail: { name, value, final } }: CustomEvent<EditDetail>): void => {
      // A file can't name another, so the effect at that address is opened in place of this one.
      if (name === 'src' && id === work.root.id) return void (final && value && openEffect(value));
      editor.setAttributes(id, { [name]: value }, `inspector ${id}`);
      if (final) editor.history.endGesture();
    };
    return html`
      <div class="heading">
        ${icon(selected === work.root ? 'System' : kindOf(tag).group)}
        <h2>${titleOf(selected)[0]}</h2>
        <code class="muted">&lt;${tag}&gt;</code>
      </div>
      ${problems[''] ? html`<p role="alert">${problems['']}</p>` : nothing}
      ${keyed(
        id,
        html`<div class="scroller">
          <pg-inspector .tag=${tag} .values=${attributes} .problems=${problems} @pg-edit=${onEdit}></pg-inspector>
        </div>`,
      )}
    `;
  }
}

customElements.define('pg-properties', Properties);
