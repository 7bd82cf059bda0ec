import { computed, signal } from '@preact/signals';
import medianExcess from '../../../../docs/examples/median-excess.mjs?raw';
import { inStorage, stored } from '../shared/stored.js';
import { draftsIn, SHELF_KEY, shelve, type Draft } from './draft-shelf.js';
import exponentialTail from './starters/exponential-tail.mjs?raw';
import logLogistic from './starters/log-logistic.mjs?raw';
import powerRule from './starters/power-rule.mjs?raw';

/** Whether the browser refused to keep the last change. */
export const isUnsaved = signal(false);

/**
 * A tab writes only to a draft of its own, and begins another whenever its text is replaced. So
 * nothing is written over, by another tab or by the example.
 */
function draftsOf(starter: string, source: string) {
  const read = () => inStorage((storage) => draftsIn(storage, starter)) ?? [];
  const newId = () => Math.random().toString(36).slice(2);
  const saved = signal(read());
  const draft = signal(saved.value.at(0)?.text ?? source);
  let id = newId();
  let lastText = draft.value;

  draft.subscribe((text) => {
    if (text === lastText) return;
    lastText = text;
    const own: Draft = { id, starter, text, savedAt: Date.now() };
    const shelved = inStorage((storage) => {
      shelve(storage, own);
      return draftsIn(storage, starter);
    });
    isUnsaved.value = !shelved;
    saved.value = shelved ?? [own, ...saved.peek().filter((other) => other.id !== id)];
  });
  addEventListener('storage', ({ key }) => {
    if (key === SHELF_KEY && !isUnsaved.value) saved.value = read();
  });

  /** Those that differ from the editor's text, from the example and from each other. */
  const earlier = computed(() =>
    saved.value
      .filter(({ text }) => text !== draft.value && text !== source && text.trim() !== '')
      .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i),
  );
  const replace = (text: string) => {
    id = newId();
    draft.value = text;
  };
  return { draft, earlier, replace };
}

/** Each starter has drafts of its own, so that looking at another loses nothing. */
export const STARTERS = [
  { name: 'median-excess', title: 'A tail index', source: medianExcess },
  { name: 'power-rule', title: 'A rule for k', source: powerRule },
  { name: 'log-logistic', title: 'A law', source: logLogistic },
  { name: 'exponential-tail', title: 'A loss model', source: exponentialTail },
].map((starter) => ({ ...starter, ...draftsOf(starter.name, starter.source) }));

export const starterName = stored('paretian.starter', STARTERS[0].name);

export const starter = computed(
  () => STARTERS.find(({ name }) => name === starterName.value) ?? STARTERS[0],
);
