import type { StableLaw } from 'paretian';
import { useState } from 'preact/hooks';

function codeOf({ alpha, beta, scale, location, parameterization }: StableLaw): string {
  return `import { stable } from 'paretian';

const law = stable({
  alpha: ${alpha},
  beta: ${beta},
  scale: ${scale},
  location: ${location},
  parameterization: '${parameterization}',
});
law.pdf([-1, 0, 1]);
law.quantile(0.99);
law.sample(1000, { seed: 1 });`;
}

export function LawCode({ law }: { law: StableLaw }) {
  const code = codeOf(law);
  const [copy, setCopy] = useState<{ code: string; outcome: string }>();
  async function copyCode() {
    try {
      await navigator.clipboard.writeText(code);
      setCopy({ code, outcome: 'Copied' });
    } catch {
      setCopy({ code, outcome: 'The browser refused. Select the code and copy it.' });
    }
  }
  return (
    <section class="card law-code">
      <div class="row">
        <h2>This law in code</h2>
        <span class="note" role="status">
          {copy?.code === code && copy.outcome}
        </span>
        <button type="button" onClick={() => void copyCode()}>
          Copy
        </button>
      </div>
      <pre>
        <code>{code}</code>
      </pre>
    </section>
  );
}
