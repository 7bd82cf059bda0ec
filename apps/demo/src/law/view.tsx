import './law.css';
import { DensityChart, TailsChart } from './charts.js';
import { LawCode } from './code.js';
import { LawControls } from './controls.js';
import { Exceedances, OwnPoint, Quantiles, Summaries } from './readouts.js';
import { drawing } from './state.js';

export function LawView() {
  const { portrait, fault } = drawing.value;
  return (
    <div class="workbench law">
      <LawControls />
      {portrait && (
        <div class={fault === undefined ? 'stack' : 'stack outdated'}>
          <div class="pair">
            <DensityChart portrait={portrait} />
            <TailsChart portrait={portrait} />
          </div>
          <Summaries portrait={portrait} />
          <OwnPoint portrait={portrait} />
          <div class="pair">
            <Quantiles portrait={portrait} />
            <Exceedances portrait={portrait} />
          </div>
          <LawCode law={portrait.law} />
        </div>
      )}
    </div>
  );
}
