export { default } from '../../src/client/theme.js';
