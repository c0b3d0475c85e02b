import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { editor } from '../document/editor.ts';
import { forgetWork, listWorks, restoreWork, storeWork } from '../document/storage.ts';
import { EXAMPLE, toWork, type Work } from '../document/work.ts';
import { Dialog } from '../shell/dialog.ts';
import { iconButton } from '../shell/icons.ts';
import { BLANK, PRESET_TOPICS, WELCOME, fetchDemos, readExample, type Example, type Topic } from './examples.ts';
import './thumbnail.ts';

interface Card {
  readonly name: string;
  readonly title: string;
  /** Where it is the visitor's own. */
  readonly key?: string;
  read(): Promise<Work | undefined>;
}

const cardOf = (example: Example): Card => ({
  name: example.markup,
  title: example.title,
  read: async () => toWork(await readExample(example), EXAMPLE, example.title),
});

/** The visitor's own effects, the presets and the demos. */
class Gallery extends Dialog {
  static override styles = [
    Dialog.styles,
    css`
      :host {
        --width: 1240px;
        --height: 900px;
      }
      .body {
        display: flex;
        flex: 1;
        min-height: 0;
      }
      nav {
        display: flex;
        flex: 0 0 176px;
        flex-direction: column;
        padding: 12px 8px;
        border-right: 1px solid var(--line);
        overflow: auto;
      }
      nav button {
        justify-content: start;
        min-height: 28px;
        color: var(--muted);
        font-weight: 400;
      }
      nav .primary {
        justify-content: center;
        min-height: 32px;
        margin-bottom: 10px;
      }
      .list {
        flex: 1;
        padding: 0 20px 20px;
        overflow: auto;
      }
      h3,
      .list > p {
        padding: 20px 0 10px;
      }
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(180px, 40%), 1fr));
        gap: 12px 14px;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        position: relative;
        min-width: 0;
      }
      button.result,
      button.result:hover:enabled {
        display: block;
        width: 100%;
        padding: 0;
        background: none;
        text-align: left;
        outline: none;
      }
      pg-thumbnail {
        border-radius: 10px;
        box-shadow: 0 0 0 1px var(--line);
      }
      .result:is(:hover, :focus-visible) pg-thumbnail {
        box-shadow: 0 0 0 2px var(--accent);
      }
      .result span {
        display: block;
        padding: 7px 30px 0 2px;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      li .square {
        position: absolute;
        right: 0;
        bottom: -6px;
        min-height: 28px;
        color: var(--muted);
        --icon: 15px;
      }
      @media (width < 700px) {
        .body {
          flex-direction: column;
        }
        nav {
          flex: none;
          flex-direction: row;
          padding: 8px 14px;
          border-right: 0;
          border-bottom: 1px solid var(--line);
        }
        nav .primary {
          margin: 0 6px 0 0;
        }
        .list {
          padding-inline: 14px;
        }
      }
    `,
  ];

  protected readonly heading = 'Gallery';
  protected override readonly searchFor = 'Search effects';
  #demos?: Topic[];
  #demosProblem?: string;
  #own: Card[] = [];
  /** The last that was deleted, until the gallery closes. */
  #deleted?: Work;
  #playing?: string;

  override async open(): Promise<void> {
    await editor.settle();
    editor.flushStorage();
    this.#listOwn();
    editor.show({ heldBy: editor.view.heldBy ?? 'gallery' });
    await super.open();
    this.#demosProblem = undefined;
    this.#demos ??= await fetchDemos().catch((error: Error) => void (this.#demosProblem = error.message));
    this.requestUpdate();
  }

  protected override closed(): void {
    this.#playing = this.#deleted = undefined;
    editor.show(editor.view.heldBy === 'gallery' ? { heldBy: undefined } : {});
  }

  protected content(): unknown {
    const topics = [...PRESET_TOPICS, ...(this.#demos ?? []), { title: 'Starters', demos: [WELCOME, BLANK] }];
    const sections = [
      { title: 'Your effects', cards: this.#own },
      ...topics.map(({ title, demos }) => ({ title, cards: demos.map(cardOf) })),
    ]
      .map(({ title, cards }) => ({ title, cards: cards.filter((card) => this.isFound(`${card.title} ${title}`)) }))
      .filter(({ cards }) => cards.length);
    const restore = (): void => void this.#changeOwn(() => void storeWork(this.#deleted!));
    return html`<div class="body">
      <nav aria-label="Topics">
        ${iconButton('add', 'New effect', () => this.#take(cardOf(BLANK)), { withText: true, look: 'primary' })}
        ${sections.map(({ title }, i) => html`<button tabindex="-1" @click=${() => this.reveal(i)}>${title}</button>`)}
      </nav>
      <div class="list">
        ${
          this.#deleted &&
          html`<p role="status">
            Deleted ${this.#deleted.name}. <button class="outlined" @click=${restore}>Restore</button>
          </p>`
        }
        ${repeat(
          sections,
          ({ title }) => title,
          ({ title, cards }) =>
            html`<section>
              <h3>${title}</h3>
              <ul>
                ${repeat(
                  cards,
                  ({ name }) => name,
                  (card) => this.#card(card),
                )}
              </ul>
            </section>`,
        )}
        ${sections.length ? nothing : html`<p class="muted">No effect matches.</p>`}
        <p class="muted">${this.#demosProblem} <a href="benchmark/">Benchmark</a> your GPU and CPU.</p>
      </div>
    </div>`;
  }

  #card(card: Card): unknown {
    const { name, title, key, read } = card;
    const play = (playing?: string) => (): void => {
      this.#playing = playing;
      this.requestUpdate();
    };
    const forget = (): Promise<void> =>
      this.#changeOwn(async () => {
        const work = await read().catch(() => undefined);
        forgetWork(key!);
        return work;
      });
    return html`<li>
      <button
        class="result"
        @click=${() => this.#take(card)}
        @pointerenter=${play(name)}
        @focus=${play(name)}
        @pointerleave=${play()}
        @blur=${play()}
      >
        <pg-thumbnail .name=${name} .read=${read} .playing=${name === this.#playing}></pg-thumbnail>
        <span>${title}</span>
      </button>
      ${key && iconButton('trash', `Delete ${title}`, forget)}
    </li>`;
  }

  #listOwn(): void {
    this.#own = listWorks().map(({ key, name, time }) => ({
      key,
      name: `${key} ${time}`,
      title: name,
      read: () => restoreWork(key),
    }));
  }

  /** `action` gives the work that it has deleted, if any. */
  #changeOwn(action: () => Promise<Work | undefined> | undefined): Promise<void> {
    return editor.attempt('gallery', async () => {
      this.#deleted = await action();
      editor.flushStorage();
      this.#listOwn();
      this.requestUpdate();
    });
  }

  async #take({ read }: Card): Promise<void> {
    await editor.attempt('file', async () => {
      const work = await read();
      if (work) editor.open(work);
    });
    this.close();
  }
}

customElements.define('pg-gallery', Gallery);
