import { readFileSync } from 'node:fs';
import { dumouchel, readColumn, stable, student } from 'paretian';

const SIZE = 5000;

const published = (name) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url), 'utf8');
const csv = (heading, rows) => `${[heading, ...rows].join('\n')}\n`;
const drawn = (law, seed) =>
  csv(
    'value',
    Array.from(law.sample(SIZE, { seed }), (value) => value.toPrecision(7)),
  );

function flightDelays() {
  const flights = JSON.parse(published('flights-20k.json'));
  return csv(
    'delay,distance',
    flights.map(({ delay, distance }) => `${delay},${distance}`),
  );
}

async function birdStrikes() {
  const { values } = await readColumn(published('birdstrikes.csv'), { column: 'Cost Total $' });
  return csv(
    'cost',
    values.filter((cost) => cost > 0),
  );
}

/** GARCH(1,1) log returns with a daily volatility of 1% in the long run. */
function prices() {
  const [omega, alpha, beta] = [2e-6, 0.09, 0.89];
  const shocks = student({ degreesOfFreedom: 5, scale: Math.sqrt(3 / 5) }).sample(SIZE, {
    seed: 1,
  });
  let [price, variance] = [100, omega / (1 - alpha - beta)];
  const rows = Array.from(shocks, (shock, day) => {
    const change = Math.sqrt(variance) * shock;
    variance = omega + alpha * change ** 2 + beta * variance;
    price *= Math.exp(0.0002 + change);
    return `${day + 1},${price.toFixed(4)}`;
  });
  return csv('day,price', rows);
}

/** The text of each example's file, by the names in `src/analyse/examples.ts`. */
export const TABLES = {
  'flight-delays': flightDelays,
  'bird-strikes': birdStrikes,
  'simulated-prices': prices,
  'simulated-stable': () => drawn(stable({ alpha: 1.8 }), 3),
  'simulated-exponential': () => drawn(dumouchel({ gamma: 0 }), 1),
};
