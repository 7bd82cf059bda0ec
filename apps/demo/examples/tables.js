import { readFileSync } from 'node:fs';
import { dumouchel, lognormal, pareto, readColumn, stable, student } from 'paretian';

const SIZE = 5000;

const published = (name) =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url), 'utf8');
const documented = (name) =>
  readFileSync(new URL(`../../../docs/examples/${name}`, import.meta.url), 'utf8');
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

function rain() {
  const [, ...days] = published('seattle-weather.csv').trim().split('\n');
  return csv(
    'date,precipitation',
    days.map((day) => day.split(',', 2).join(',')),
  );
}

function latencies() {
  const laws = {
    search: pareto({ alpha: 1.6, scale: 20 }),
    checkout: pareto({ alpha: 3, scale: 60 }),
    login: lognormal({ mu: 3.5, sigma: 0.4 }),
  };
  const rows = Object.entries(laws).flatMap(([service, law], i) =>
    Array.from(law.sample(1000, { seed: i + 1 }), (ms) => `${service},${ms.toFixed(2)}`),
  );
  return csv('service,ms', rows);
}

/** The text of each example's file, by the names in `src/analyse/examples.ts`. */
export const TABLES = {
  'flight-delays': flightDelays,
  'bird-strikes': birdStrikes,
  'seattle-rain': rain,
  fire: () => documented('fire.csv'),
  desk: () => documented('desk.csv'),
  links: () => documented('links.csv'),
  'simulated-latencies': latencies,
  'simulated-prices': prices,
  'simulated-stable': () => drawn(stable({ alpha: 1.8 }), 3),
  'simulated-exponential': () => drawn(dumouchel({ gamma: 0 }), 1),
};
