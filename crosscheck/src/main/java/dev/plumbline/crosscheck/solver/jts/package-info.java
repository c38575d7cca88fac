/** JTS as a program under test. {@code JtsSolver} calls it by way of {@code JtsOverlay}. */
package dev.plumbline.crosscheck.solver.jts;
