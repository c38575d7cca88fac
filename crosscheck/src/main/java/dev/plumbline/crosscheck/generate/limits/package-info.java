/**
 * Which cases are legal. Start at {@code Limits}, which asks {@code Kind} whether a shape is of the
 * wanted sort, and {@code SharedSideFinder} whether two sides overlap.
 */
package dev.plumbline.crosscheck.generate.limits;
