/**
 * The contest checker. Start at {@code Judge}, which sets a {@code ProgramOutput} beside the exact
 * value and gives a {@code CheckerVerdict}, in testlib's terms or Kattis's.
 */
package dev.plumbline.crosscheck.pack.judge;
