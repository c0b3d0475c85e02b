import 'particle-elements';
import { mountExample, parseExample, replayWhenComplete } from './example.js';

const TOKENS = /(?<value>"[^"]*")|(?<tag><\/?[\w-]+|>)|[^"<>]+|./g;

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

const highlight = (markup) =>
  [...markup.matchAll(TOKENS)].map(({ 0: textContent, groups }) =>
    groups.value || groups.tag ? make('span', { className: groups.tag ? 'tag' : 'value', textContent }) : textContent,
  );

async function copy(button, code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

function card({ title, markup }) {
  const article = document.importNode(document.querySelector('#demo').content.firstElementChild, true);
  const [stage, code] = [article.querySelector('.stage'), article.querySelector('code')];
  article.querySelector('h3').textContent = title;
  code.append(...highlight(markup));
  void mountExample(parseExample(markup), stage);
  replayWhenComplete(stage);
  article.querySelector('.copy').onclick = ({ target }) => copy(target, code);
  article.querySelector('.replay').onclick = () => {
    for (const system of stage.querySelectorAll('particle-system')) system.restart();
  };
  return article;
}

function useTheme(dark) {
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  Object.assign(document.querySelector('#theme'), {
    textContent: dark ? 'Light' : 'Dark',
    onclick: () => useTheme(!dark),
  });
}

useTheme(matchMedia('(prefers-color-scheme: dark)').matches);

for (const { name, title, demos } of await (await fetch('topics.json')).json()) {
  const section = make('section', { id: name });
  section.append(make('h2', { textContent: title }), ...demos.map(card));
  document.querySelector('main').append(section);
  document.querySelector('nav').append(make('a', { href: `#${name}`, textContent: title }));
}
document.getElementById(location.hash.slice(1))?.scrollIntoView();
