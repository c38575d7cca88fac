/**
 * Contest text: counts and bare coordinates. Start at {@code ContestReader}. {@code Words} splits
 * the text, and a {@code Grouping} is one way to make shapes of the numbers. A {@code
 * GroupingTrial} tells how well one fits, and {@code GroupingChooser} picks the best, or refuses.
 * Where the user gives the layout, {@code TemplateReader} follows that instead.
 */
package dev.plumbline.crosscheck.io.contest;
