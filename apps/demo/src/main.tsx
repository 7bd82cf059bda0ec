import './shell/base.css';
import { render } from 'preact';
import { App } from './shell/app.js';
import { keepFocusIn } from './shell/keep-focus.js';

const root = document.getElementById('app') ?? document.body;
keepFocusIn(root);
render(<App />, root);
