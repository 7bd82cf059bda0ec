import { computed } from '@preact/signals';
import medianExcess from '../../../../docs/examples/median-excess.mjs?raw';
import { stored } from '../shared/stored.js';
import powerRule from './starters/power-rule.mjs?raw';

/** Each starter has a draft of its own, so that looking at another loses nothing. */
export const STARTERS = [
  { name: 'median-excess', title: 'A tail index', source: medianExcess },
  { name: 'power-rule', title: 'A rule for k', source: powerRule },
].map((starter) => ({
  ...starter,
  draft: stored(`paretian.draft.${starter.name}`, starter.source),
}));

export const starterName = stored('paretian.starter', STARTERS[0].name);

export const starter = computed(
  () => STARTERS.find(({ name }) => name === starterName.value) ?? STARTERS[0],
);
