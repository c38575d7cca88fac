/** Diagnostics for Plumbline's own cross-check. Not part of the supported API. */
package dev.plumbline.exact.internal;
