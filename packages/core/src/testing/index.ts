export { type Coverage, type CoverageReport, trackCoverage } from './coverage';
export { type Matrix, permissionMatrix } from './matrix';
export { toMermaid } from './mermaid';
