import type { FormValues } from '../shared/option-form.js';

export interface Example {
  /** Its file is `examples/NAME.csv`, which the build makes. */
  readonly name: string;
  readonly title: string;
  /** What the values are, and whose. */
  readonly credit: string;
  /** What holds unless the address says otherwise. Links rely on these, so they never change. */
  readonly settings: FormValues;
}

/** The page opens with the first. */
export const EXAMPLES: readonly Example[] = [
  {
    name: 'flight-delays',
    title: 'Flight delays',
    credit:
      'Delays in minutes of 20,000 US flights in 2001. Data: US Bureau of Transportation ' +
      'Statistics, through vega-datasets.',
    settings: { kind: 'sizes', column: 'delay' },
  },
  {
    name: 'bird-strikes',
    title: 'Bird-strike costs',
    credit:
      'Costs in dollars of the 209 wildlife strikes, among 10,000 reported, that had a cost. ' +
      'Data: FAA Wildlife Strike Database (public domain), through vega-datasets.',
    settings: { kind: 'claims', column: 'cost' },
  },
  {
    name: 'fire',
    title: 'Fire claims (simulated)',
    credit:
      'Simulated: ten years of claims from a Burr distribution, with a deductible and a policy limit.',
    settings: { kind: 'claims', column: 'loss', truncatedAt: '5000', censoredAt: '500000' },
  },
  {
    name: 'seattle-rain',
    title: 'Daily rain in Seattle',
    credit:
      'Daily precipitation in millimetres, 2012 to 2015. Data: NOAA (public domain), through vega-datasets.',
    settings: { kind: 'levels', column: 'precipitation', returnPeriod: '1, 10', block: 'month' },
  },
  {
    name: 'links',
    title: 'Link counts (simulated)',
    credit: "Simulated: the links to 5,000 pages, from Zipf's law with exponent 2.5.",
    settings: { kind: 'sizes', column: 'links', counts: 'pages' },
  },
  {
    name: 'simulated-latencies',
    title: 'Latencies (simulated)',
    credit:
      'Simulated: 1,000 response times for each of three services, two Pareto and one lognormal.',
    settings: { kind: 'sizes', column: 'ms', by: 'service' },
  },
  {
    name: 'desk',
    title: 'Portfolio (simulated)',
    credit:
      'Simulated, not a real market: 2,501 daily prices of three holdings, with GJR volatility.',
    settings: {
      kind: 'returns',
      transform: 'log-returns',
      portfolio: 'Stocks=0.8, Banks=-0.2, Bonds=0.4',
      filter: 'garch',
      horizon: 10,
      probability: '0.99, 0.975',
    },
  },
  {
    name: 'simulated-prices',
    title: 'Prices (simulated)',
    credit:
      'Simulated, not a real market: 5,000 daily prices from a GARCH(1,1) model with Student ' +
      'shocks. Large returns come in clusters, so try the volatility filter.',
    settings: { kind: 'returns', column: 'price', transform: 'log-returns' },
  },
  {
    name: 'simulated-stable',
    title: 'Stable law (simulated)',
    credit:
      'Simulated: 5,000 values of a stable law. The tail index reads above 2, though the ' +
      'variance is infinite.',
    settings: { kind: 'sizes', column: 'value' },
  },
  {
    name: 'simulated-exponential',
    title: 'Light tails (simulated)',
    credit:
      'Simulated: 5,000 values with a normal middle and exponential tails. The stable fit reads ' +
      'below 2, though the variance is finite.',
    settings: { kind: 'sizes', column: 'value' },
  },
];
