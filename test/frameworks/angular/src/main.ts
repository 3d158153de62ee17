import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app';
import { Assistant } from './assistant';

void bootstrapApplication(location.search === '?assistant' ? Assistant : App);
