import { bootstrapApplication } from '@angular/platform-browser';
import { App, providers } from './app';

const isRendered = !!document.querySelector('[ngh]');
await bootstrapApplication(App, { providers: isRendered ? providers : [] });
document.body.dataset['ready'] = '';
