/**
 * Scanning, for every format. A {@code Cursor} moves through the bytes of a {@code SourceFile}, and
 * a {@code Place} puts the file and line on a refusal. {@code NumberParser} reads every number, a
 * {@code PlainDecimal} the commonest kind more quickly, and {@code InputLimits} holds every limit.
 * A {@code JsonCursor} moves through JSON, and a {@code JsonTree} holds a small file of it. {@code
 * Remarks} are what programs print beside their data.
 */
package dev.plumbline.crosscheck.io.text;
