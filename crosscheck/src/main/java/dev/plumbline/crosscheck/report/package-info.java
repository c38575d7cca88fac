/** Output that several verbs share: JSON lines, tables and progress. */
package dev.plumbline.crosscheck.report;
