/** The programs under test, and what they can come back with. */
package dev.plumbline.crosscheck.solver;
