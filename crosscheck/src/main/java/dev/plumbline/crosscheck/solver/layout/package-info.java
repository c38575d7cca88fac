/** How a case is written for a program. An {@code InputLayout} is all that others need. */
package dev.plumbline.crosscheck.solver.layout;
