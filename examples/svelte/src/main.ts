import 'particle-elements/style.css';
import { hydrate, mount } from 'svelte';
import '../../style.css';
import App from './app.svelte';

const target = document.getElementById('app')!;
const start = target.hasChildNodes() ? hydrate : mount;

start(App, { target });
