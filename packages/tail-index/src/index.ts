export { hill } from './hill.js';
