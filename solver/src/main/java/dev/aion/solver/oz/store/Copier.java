package dev.aion.solver.oz.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Copies what belongs to a stable space, and shares all that is global to it. */
public final class Copier {
  private Node[] copied = new Node[64];
  private int count;
  private final List<Space> spaces = new ArrayList<>();

  /** The root and the actors of the snapshot, made anew in the target space. */
  public Object[] restore(Snapshot snapshot, Space target) {
    include(snapshot.space, target);
    Object[] parts = all(snapshot.parts);
    for (int at = 0; at < count; at++) {
      copied[at].copyReferences(this);
    }
    for (int at = 0; at < count; at++) {
      copied[at].forward = null;
      copied[at] = null;
    }
    for (int at = 0; at < spaces.size(); at++) {
      spaces.get(at).copy = null;
    }
    count = 0;
    spaces.clear();
    return parts;
  }

  void include(Space source, Space target) {
    source.copy = target;
    spaces.add(source);
  }

  Object[] all(Object[] values) {
    Object[] copies = new Object[values.length];
    for (int at = 0; at < values.length; at++) {
      copies[at] = of(values[at]);
    }
    return copies;
  }

  public Object of(Object value) {
    Object current = value;
    while (current instanceof Node node) {
      if (node.forward != null) {
        return node.forward;
      }
      Space target = node.home().copy;
      if (target == null) {
        break;
      }
      if (node instanceof Variable variable && variable.value != null) {
        current = variable.value;
      } else {
        node.forward = node.twin();
        node.forward.home = target;
        if (count == copied.length) {
          copied = Arrays.copyOf(copied, 2 * count);
        }
        copied[count++] = node;
        return node.forward;
      }
    }
    return current;
  }
}
