/**
 * What a contest problem asks. A {@code Problem} is an operation, limits and a tolerance, and a
 * {@code Preset} is one that goes by a name.
 */
package dev.plumbline.crosscheck.pack.problem;
