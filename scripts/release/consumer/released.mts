// A program on the released types that handles every case of each. A wider type would break it.
import { analyze, inspectFile, parseAnalysis, type Analysis, type Data } from 'paretian';
import { analysisFigures } from 'paretian/charts';

const models = { empirical: 0, weissman: 1, lpy: 2, gpd: 3, stable: 4 };
const formats = { delimited: 0, json: 1, 'json-lines': 2, xlsx: 3, parquet: 4 };
const charts = { data: 0, density: 1, tails: 2, qq: 3, 'tail-index': 4, 'mean-excess': 5, risk: 6 };
const filters = { none: 0, garch: 1 };
const forms = { sample: 0, extremes: 1, records: 2 };

export async function describe(values: number[], saved: string, data: Data): Promise<number[]> {
  const analyses: Analysis[] = [analyze(values, { tail: 'lower' }), parseAnalysis(saved)];
  return [
    formats[(await inspectFile(saved)).format],
    'form' in data ? forms[data.form] : data.length,
    ...analyses.flatMap((analysis) => [
      analysis.options.probability,
      filters[analysis.options.filter],
      ...analysis.verdict.supportedModels.valueAtRisk.map((name) => models[name]),
      ...Object.values(analysis.risk.valueAtRisk).map(({ estimates }) => estimates.risk.value),
      ...analysisFigures(values, analysis).map(({ name }) => charts[name]),
    ]),
  ];
}
