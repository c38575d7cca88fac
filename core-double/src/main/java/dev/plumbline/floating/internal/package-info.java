/**
 * Lets Plumbline's own cross-check look inside a run. Not part of the supported API.
 *
 * <p>An {@code Observer}, put in place by {@code Watch}, hears each {@code Question} that is
 * decided with the tolerance, and may overrule the answer.
 */
package dev.plumbline.floating.internal;
