/**
 * JMH benchmarks, built and run by the Maven profile {@code bench}. Each class asks one question,
 * under the {@code CommonSettings}. {@code Workload} makes their inputs, {@code InputForm} their
 * files, and {@code NamedSolver} the calls that they time.
 */
package dev.plumbline.crosscheck.bench;
