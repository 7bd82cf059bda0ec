/**
 * What the command shares with the reports.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { formatMessage } from '../text/layout.js';
