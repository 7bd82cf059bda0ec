import './progress.css';

interface ProgressProps {
  label: string;
  /** From 0 to 1. Without it, the bar only shows that work goes on. */
  fraction?: number;
  onCancel: () => void;
}

export function Progress({ label, fraction, onCancel }: ProgressProps) {
  return (
    <div class="progress">
      <span class="note">{label}</span>
      {fraction === undefined ? (
        <progress key="unknown" aria-label={label} />
      ) : (
        <progress key="known" aria-label={label} value={fraction} />
      )}
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
