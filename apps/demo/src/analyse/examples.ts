import type { SeriesTransformName } from 'paretian';

export interface Example {
  /** Its file is `examples/NAME.csv`, which the build makes. */
  readonly name: string;
  readonly title: string;
  readonly isSimulated: boolean;
  /** What the values are, and whose. */
  readonly credit: string;
  readonly column: string;
  readonly transform?: SeriesTransformName;
}

/** The page opens with the first. */
export const EXAMPLES: readonly Example[] = [
  {
    name: 'flight-delays',
    title: 'Flight delays',
    isSimulated: false,
    credit:
      'Delays in minutes of 20,000 US flights in 2001. Data: US Bureau of Transportation ' +
      'Statistics, through vega-datasets.',
    column: 'delay',
  },
  {
    name: 'bird-strikes',
    title: 'Bird-strike costs',
    isSimulated: false,
    credit:
      'Costs in dollars of the 209 wildlife strikes, among 10,000 reported, that had a cost. ' +
      'Data: FAA Wildlife Strike Database (public domain), through vega-datasets.',
    column: 'cost',
  },
  {
    name: 'simulated-prices',
    title: 'Simulated prices, calm and wild',
    isSimulated: true,
    credit:
      'Simulated, not a real market: 5,000 daily prices from a GARCH(1,1) model with Student ' +
      'shocks. Large returns come in clusters, so try the garch filter.',
    column: 'price',
    transform: 'log-returns',
  },
  {
    name: 'simulated-stable',
    title: 'Simulated stable law, alpha 1.8',
    isSimulated: true,
    credit:
      'Simulated: 5,000 values of a stable law. The tail index reads above 2, though the ' +
      'variance is infinite.',
    column: 'value',
  },
  {
    name: 'simulated-exponential',
    title: 'Simulated exponential tails',
    isSimulated: true,
    credit:
      'Simulated: 5,000 values with a normal middle and exponential tails. The stable fit reads ' +
      'below 2, though the variance is finite.',
    column: 'value',
  },
];
