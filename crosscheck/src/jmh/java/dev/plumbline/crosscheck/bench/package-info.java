/**
 * JMH benchmarks, built and run by the Maven profile {@code bench}. Each class asks one question,
 * under the {@code CommonSettings}. {@code Workload} makes their inputs, {@code InputForm} their
 * files, and {@code NamedSolver} the calls that they time.
 *
 * <p>{@code Race} times whole processes instead, against {@code JtsPeer} and two drivers in C++.
 */
package dev.plumbline.crosscheck.bench;
