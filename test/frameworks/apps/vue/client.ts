import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const container = document.querySelector('#app')!;
(container.hasChildNodes() ? createSSRApp : createApp)(App).mount(container);
