export { type Coverage, type CoverageReport, trackCoverage } from './coverage';
export { type Matrix, permissionMatrix } from './matrix';
export { toMermaid } from './mermaid';
export { assertOnly, assertWithin } from './proofs/assertions';
export { diffSnapshots, type SnapshotChange, type SnapshotDiff } from './proofs/diff';
