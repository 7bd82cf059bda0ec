import { defineLossModel } from 'paretian';

const exponentialTail = defineLossModel({
  name: 'exponential-tail',
  summary: 'Excesses over the threshold are exponential: a light tail.',
  needs: 'tail',
  fit({ excesses, k }) {
    const mean = excesses.reduce((sum, excess) => sum + excess) / k;
    return {
      parameters: { scale: mean },
      standardErrors: { scale: mean / Math.sqrt(k) },
      // isf(s) is the excess that is passed with probability s.
      excess: ({ scale }) => ({ isf: (s) => -scale * Math.log(s) }),
    };
  },
});

export const models = [exponentialTail];
