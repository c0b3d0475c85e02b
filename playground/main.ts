import 'particle-elements';
import { editor } from './document/editor.ts';
import { preference } from './document/storage.ts';
import './shell/app.ts';
import { keepStored } from './shell/keep-stored.ts';
import { openAtStart, openLink } from './shell/opening.ts';

document.documentElement.dataset.theme = preference('theme') ?? '';
editor.show({ backdrop: preference('backdrop') === 'light' ? 'light' : 'dark' });
await openAtStart();
keepStored();
addEventListener('hashchange', () => void openLink());
document.body.append(document.createElement('pg-app'));
