/**
 * Lets Plumbline's own self-test look inside the tuned method. Not part of the supported API.
 *
 * <p>A {@code Tuning} lowers any {@code Threshold}, so that small inputs take the routes made for
 * large ones, and hears of each {@code Shortcut} that is taken. {@code Tier} counts how the
 * predicates were decided.
 */
package dev.plumbline.exact.internal;
