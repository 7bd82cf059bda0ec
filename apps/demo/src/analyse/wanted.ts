import { computed } from '@preact/signals';
import { activePlugin } from '../plugin/store.js';
import { curves } from './curves.js';
import { file } from './data.js';
import { requestOf } from './request.js';
import { settings } from './settings.js';

/** What the settings ask for; nothing while a link waits for the user's own file. */
export const wanted = computed(
  () =>
    file.value && requestOf(file.value, settings.value, curves.value, activePlugin.value?.source),
);
