import type { Reproduction } from '../types.js';
import { closestStableTable } from './closest-stable.js';
import { efficiencyTable } from './efficiency.js';
import { likelihoodContours } from './likelihood-contours.js';
import { normalBoundaryTable } from './normal-boundary.js';
import { tailShapeTable } from './tail-shapes.js';
import { treasuryBillTable } from './treasury-bills.js';

/** Tables 1 to 4, Figures 2 and 3, and the efficiency of the tail fit. */
export const dumouchel: Reproduction = {
  name: 'dumouchel',
  citation:
    'DuMouchel (1983), Estimating the stable index α in order to measure tail thickness: a critique',
  run(context) {
    const tables = [
      normalBoundaryTable(context),
      closestStableTable(),
      tailShapeTable(),
      treasuryBillTable(),
      efficiencyTable(),
    ];
    const contours = likelihoodContours(context);
    return Promise.resolve({ tables: [...tables, ...contours.tables], figures: contours.figures });
  },
};
