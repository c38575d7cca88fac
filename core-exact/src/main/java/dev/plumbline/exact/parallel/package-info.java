/**
 * The only threads of this core: {@code Workers} shares numbered tasks among them. A {@code Budget}
 * limits what they spend together.
 */
package dev.plumbline.exact.parallel;
