import { logGamma } from '@paretian/numerics';
import { type Angles, anglesOf } from './angles.js';
import { PowerKernel, UnitKernel } from './kernel.js';
import { fromTails, fromUpperTail, type LogValues } from './log-values.js';
import { Panel } from './panel.js';
import { Series } from './series.js';
import { zolotarevIntegrals } from './zolotarev.js';

/** The part of a law that Zolotarev's integral gives; the rest comes by reflection. */
export interface HalfLaw {
  /** The values at x = zeta + z. Both are given, as either can lose digits that the other has. */
  evaluate(x: number, z: number): LogValues;
}

const LOG_PI = /* @__PURE__ */ Math.log(Math.PI);

/** A law with alpha != 1 on x >= zeta: a series where one is exact, and the integral between. */
export class PowerHalf implements HalfLaw {
  private readonly angles: Angles;
  /** log sqrt(1 + zeta^2). */
  private readonly logModulus: number;
  private tail: Series | undefined;
  private centre: Series | undefined;
  private root: Panel | undefined;

  constructor(
    private readonly alpha: number,
    beta: number,
    private readonly zeta: number,
  ) {
    this.angles = anglesOf(alpha, beta);
    this.logModulus = Math.log1p(zeta * zeta) / 2;
  }

  evaluate(x: number, z: number): LogValues {
    if (this.angles.width === 0) return { logpdf: -Infinity, logcdf: 0, logsf: -Infinity };
    if (z === 0) return this.atZeta();
    const logZ = Math.log(z);
    return this.byTailSeries(logZ) ?? this.byCentreSeries(logZ) ?? this.byIntegral(x, z, logZ);
  }

  private atZeta(): LogValues {
    const { alpha } = this;
    const { width, centreGap } = this.angles;
    if (centreGap === 0) return { logpdf: -Infinity, logcdf: -Infinity, logsf: 0 };
    const logHeight = logGamma(1 + 1 / alpha) - this.logModulus / alpha;
    return fromTails(
      logHeight + Math.log(Math.sin(Math.min(width, centreGap)) / Math.PI),
      Math.log(centreGap / Math.PI),
      Math.log(width / Math.PI),
    );
  }

  private byTailSeries(logZ: number): LogValues | undefined {
    const { alpha } = this;
    const { width, tailGap } = this.angles;
    const logW = this.logModulus - alpha * logZ;
    if (tailGap === 0 || !isInReach(alpha, logW)) return undefined;
    const series = (this.tail ??= new Series(alpha, tailGap, alpha * width));
    if (!series.sum(Math.exp(logW))) return undefined;
    const logUnit = series.logUnit + logW - LOG_PI;
    return fromUpperTail(
      logUnit + Math.log(alpha * series.density) - logZ,
      logUnit + Math.log(series.mass),
    );
  }

  private byCentreSeries(logZ: number): LogValues | undefined {
    const { alpha } = this;
    const { width, centreGap } = this.angles;
    const logScale = -this.logModulus / alpha;
    if (centreGap === 0 || !isInReach(1 / alpha, logZ + logScale)) return undefined;
    const series = (this.centre ??= new Series(1 / alpha, centreGap, width));
    if (!series.sum(Math.exp(logZ + logScale))) return undefined;
    const logUnit = series.logUnit + logScale - Math.log(alpha);
    const between = Math.exp(logUnit + logZ) * series.mass;
    // The upper tail is a difference, so the series stops before that tail is small.
    if (between > 0.9 * width) return undefined;
    return fromTails(
      logUnit + Math.log(series.density / Math.PI),
      Math.log((centreGap + between) / Math.PI),
      Math.log((width - between) / Math.PI),
    );
  }

  private byIntegral(x: number, z: number, logZ: number): LogValues {
    const { alpha, zeta, angles } = this;
    this.root ??= Panel.root(new PowerKernel(alpha, angles, Math.sqrt(1 + zeta * zeta)));
    const power = alpha / (alpha - 1);
    // log(z / sqrt(1 + zeta^2)). Near alpha = 1, zeta is huge and z has lost the digits of x.
    const logBase =
      zeta < -1 && Math.abs(x) < -zeta / 2
        ? Math.log1p(-x / zeta) - Math.log1p(1 / (zeta * zeta)) / 2
        : logZ - this.logModulus;
    const { logDensity, logDecay, rise } = zolotarevIntegrals(this.root, power * logBase, alpha);
    const logpdf = logDensity + logQuotient(Math.abs(power), z) - LOG_PI;
    const { centreGap } = angles;
    if (alpha > 1) return fromTails(logpdf, Math.log(centreGap + rise) - LOG_PI, logDecay - LOG_PI);
    const logBelow = centreGap === 0 ? logDecay : Math.log(centreGap + Math.exp(logDecay));
    return fromTails(logpdf, logBelow - LOG_PI, Math.log(rise) - LOG_PI);
  }
}

/** A law with alpha = 1 and beta > 0, on the whole line. */
export class UnitHalf implements HalfLaw {
  private readonly root: Panel;

  constructor(private readonly beta: number) {
    this.root = Panel.root(new UnitKernel(beta));
  }

  evaluate(x: number): LogValues {
    const { beta, root } = this;
    // Capped, as Infinity - Infinity would follow; g overflows long before.
    const logScale = Math.min((-Math.PI / (2 * beta)) * x, 1e300);
    const { logDensity, logDecay, rise } = zolotarevIntegrals(root, logScale, 1);
    return fromTails(logDensity - Math.log(2 * beta), logDecay - LOG_PI, Math.log(rise) - LOG_PI);
  }
}

/** log(a / b): one logarithm, which does not cancel, unless the quotient is out of range. */
function logQuotient(a: number, b: number): number {
  const quotient = a / b;
  return quotient > 1e-300 && quotient < 1e300 ? Math.log(quotient) : Math.log(a) - Math.log(b);
}

/**
 * Whether the series is worth trying: by Stirling's formula, term k has a size of about
 * (w index^index (k/e)^(index - 1))^k, which must reach exp(-36) by the last useful term.
 */
function isInReach(index: number, logW: number): boolean {
  const k = index > 1 ? Math.min(48, Math.max(1, 36 / (index - 1))) : 48;
  return k * (logW + index * Math.log(index) + (index - 1) * (Math.log(k) - 1)) < -36;
}
