import type { CheckResult } from './conformance.js';

export function Checks({ checks }: { checks: readonly CheckResult[] }) {
  const failed = checks.filter(({ fault }) => fault);
  const passed = checks.filter(({ fault }) => !fault);
  return (
    <section class="card plugin-checks" aria-labelledby="plugin-checks-title">
      <h2 id="plugin-checks-title">Conformance checks</h2>
      {failed.length > 0 && <CheckList checks={failed} />}
      {passed.length > 0 && (
        <details open={failed.length === 0}>
          <summary>
            {passed.length} of {checks.length} passed
          </summary>
          <CheckList checks={passed} />
        </details>
      )}
      <p class="note">
        They test that the code keeps its own declarations, not that the formula is right.
      </p>
    </section>
  );
}

function CheckList({ checks }: { checks: readonly CheckResult[] }) {
  return (
    <ul>
      {checks.map(({ name, fault }) => (
        <li key={name} class={fault ? 'failed' : 'passed'}>
          <span role="img" aria-label={fault ? 'Failed' : 'Passed'}>
            {fault ? '✗' : '✓'}
          </span>
          <div>
            {name}
            {fault && (
              <p class="note">
                {fault.line !== undefined && `Line ${fault.line}: `}
                {fault.message}
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
