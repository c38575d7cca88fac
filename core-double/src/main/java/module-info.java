import org.jspecify.annotations.NullMarked;

/** The algorithms of the exact core over doubles, with an epsilon. */
@NullMarked
module dev.plumbline.floating {
  requires static org.jspecify;
}
