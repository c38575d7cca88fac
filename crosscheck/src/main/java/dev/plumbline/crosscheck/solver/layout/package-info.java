/**
 * How a case is written for a program. Others need only the {@code InputLayout}, whose {@code
 * LayoutForm} is of one of a few sorts.
 */
package dev.plumbline.crosscheck.solver.layout;
