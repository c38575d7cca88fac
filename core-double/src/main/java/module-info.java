import org.jspecify.annotations.NullMarked;

/**
 * The algorithms of the exact core over doubles, with an epsilon. Start at {@link
 * dev.plumbline.floating.Overlay}.
 */
@NullMarked
module dev.plumbline.floating {
  requires static org.jspecify;

  exports dev.plumbline.floating;
  exports dev.plumbline.floating.geometry to
      dev.plumbline.crosscheck;
  exports dev.plumbline.floating.internal to
      dev.plumbline.crosscheck;
}
