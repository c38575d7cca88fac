/**
 * Scanning, for every format. A {@code Cursor} moves through the bytes of a {@code SourceFile}, and
 * a {@code Place} puts the file and line on a refusal. {@code NumberParser} reads every number, and
 * {@code InputLimits} holds every limit.
 */
package dev.plumbline.crosscheck.io.text;
