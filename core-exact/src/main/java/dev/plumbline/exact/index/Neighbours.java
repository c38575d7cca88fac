package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The items whose boxes meet that of one item. If they are few, one walk through the tree serves
 * the searches along all of its edges. One instance serves one thread.
 */
public final class Neighbours implements BoxTree.Search {
  private final SegmentQuery around;
  private final int[] places;
  private @Nullable BoxTree tree;
  private int centre;

  /** Over the length of {@link #places} if there are too many. */
  private int count;

  public Neighbours(Predicates predicates) {
    around = new SegmentQuery(predicates);
    places = new int[predicates.tuning().get(Threshold.MOST_NEIGHBOURS)];
  }

  /** As {@link BoxTree#search}, along an edge of the item at a place. That may be left out. */
  public void search(BoxTree tree, int place, BoxTree.Search search) {
    if (tree != this.tree || place != centre) {
      gather(tree, place);
    }
    if (count > places.length) {
      tree.search(search);
      return;
    }
    SegmentQuery query = search.query();
    query.predicates().addSteps(count);
    for (int i = 0; i < count; i++) {
      if (query.mayTouch(tree.boxes(), places[i]) && !search.visit(places[i])) {
        return;
      }
    }
  }

  private void gather(BoxTree tree, int place) {
    this.tree = tree;
    centre = place;
    count = 0;
    around.cover(tree.boxes(), place);
    tree.search(this);
    if (count > 0 && count <= places.length) {
      around.predicates().tuning().took(Shortcut.NEIGHBOURS);
    }
  }

  @Override
  public SegmentQuery query() {
    return around;
  }

  @Override
  public boolean visit(int place) {
    if (place != centre && count++ < places.length) {
      places[count - 1] = place;
    }
    return count <= places.length;
  }
}
