import { messageOf } from '@paretian/core';
import { computed } from '@preact/signals';
import { setting } from '../shared/settings.js';
import { portraitOf, type Portrait } from './portrait.js';

export const settings = {
  alpha: setting('law.alpha', '1.5'),
  beta: setting('law.beta', '0.5'),
  scale: setting('law.scale', '1'),
  location: setting('law.location', '0'),
  parameterization: setting('law.parameterization', 'S1'),
  x: setting('law.x', '5'),
};

let lastGood: Portrait | undefined;

/** A half-typed number keeps the last picture in place, so that the page does not jump. */
export const drawing = computed((): { portrait?: Portrait; fault?: string } => {
  const { alpha, beta, scale, location, parameterization } = settings;
  try {
    lastGood = portraitOf({
      alpha: alpha.value,
      beta: beta.value,
      scale: scale.value,
      location: location.value,
      parameterization: parameterization.value,
    });
    return { portrait: lastGood };
  } catch (error) {
    return { portrait: lastGood, fault: messageOf(error) };
  }
});
