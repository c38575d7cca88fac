/** The only threads of this core: {@code Workers} shares numbered tasks among them. */
package dev.plumbline.exact.parallel;
