import { computed } from '@preact/signals';
import { activePlugin } from '../plugin/store.js';
import { curves } from './curves.js';
import { file } from './data.js';
import { requestOf, type Request } from './request.js';
import { settings } from './settings.js';

/** What the settings ask for; nothing while a link waits for the user's own file. */
export const wanted = computed((): Request | undefined => {
  if (!file.value) return undefined;
  const { source, models = [], laws = [] } = activePlugin.value ?? {};
  const own = { models: models.map(({ name }) => name), laws: laws.map(({ name }) => name) };
  return { ...requestOf(file.value, settings.value, curves.value, source), own };
});
