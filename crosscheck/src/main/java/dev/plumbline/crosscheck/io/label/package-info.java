/**
 * The label files of object detection, with an object on each {@code LabelLine}. {@code
 * BoxRowReader} reads rotated boxes, and {@code DotaReader} quadrilaterals with their category.
 */
package dev.plumbline.crosscheck.io.label;
