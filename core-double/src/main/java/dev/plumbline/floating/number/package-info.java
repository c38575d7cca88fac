/**
 * Arithmetic that keeps the digits which plain doubles lose: a {@code Total} is a sum that is
 * rounded only once it is read.
 */
package dev.plumbline.floating.number;
