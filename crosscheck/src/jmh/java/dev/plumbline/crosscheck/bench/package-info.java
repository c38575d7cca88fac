/** JMH benchmarks, built and run by the Maven profile {@code bench}. */
package dev.plumbline.crosscheck.bench;
