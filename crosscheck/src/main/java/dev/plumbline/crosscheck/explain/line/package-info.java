/**
 * Finds the line at fault in a solver whose code is at hand. Start at {@code LineFinder}, which
 * makes the experiments on a {@code ShadowedSolver}, once a {@code Repetition} shows the failure
 * there. A {@code ShadowTrial} is one run with its verdict. {@code SiteOverruling} lets the search
 * for a {@code SiteRepair} choose among sites, and the {@code ToleranceSearch} chooses among
 * constants. If nothing mends the answer, the {@code LogicProof} has to hold.
 *
 * <p>The end is a {@code LineDiagnosis}, with a {@code BlamedLine} for each site of the {@code
 * LineChoice}, whose text comes from the {@code SourceFiles}. Where no line is proved to be at
 * fault, a {@code Suspect} takes its place.
 */
package dev.plumbline.crosscheck.explain.line;
