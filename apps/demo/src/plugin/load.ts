import type { Estimator } from 'paretian';

export async function estimatorsOf(source: string): Promise<Estimator[]> {
  const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const module = (await import(/* @vite-ignore */ address)) as { default: Estimator };
  return [module.default].flat();
}
