/**
 * What rewritten bytecode calls. These classes are put on a boot class path, so they use nothing
 * but the JDK and the shadow's wire.
 *
 * <p>{@code ProcessCalls} stands in for the process, and {@code EdgeCounts} keeps the coverage.
 * Under the shadow, code calls {@code ShadowMath} for its arithmetic, {@code ShadowIntegers} for
 * its integers and {@code ShadowCalls} for all else. They report through the {@code EngineLink}, at
 * the site that the {@code CallStack} gives.
 */
package dev.plumbline.crosscheck.lang.jvm.runtime;
