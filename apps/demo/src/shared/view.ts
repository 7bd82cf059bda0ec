import { setting } from './settings.js';

/** The name of the view that is open. */
export const view = setting('view', 'analyse', { isPlace: true });
