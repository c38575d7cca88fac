/** The command line: one thin class for each verb, and the groups of options that they share. */
package dev.plumbline.crosscheck.cli;
