/** What every stage speaks of: a case, an operation, and numbers as text. */
package dev.plumbline.crosscheck.model;
