import 'particle-elements/style.css';
import { createApp, createSSRApp } from 'vue';
import '../../style.css';
import App from './app.vue';

const container = document.getElementById('app')!;
const create = container.hasChildNodes() ? createSSRApp : createApp;

create(App).mount(container);
