/**
 * What a program under the shadow says to the engine. Each message of the {@code Wire} is one
 * {@code Step}. A front end may copy these classes into the program's process, so they use only the
 * JDK.
 */
package dev.plumbline.crosscheck.shadow.wire;
