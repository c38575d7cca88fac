/**
 * Every comparison with the tolerance is a named question to {@code Eps}, which lets an observer
 * hear and overrule it.
 */
package dev.plumbline.floating.tolerance;
