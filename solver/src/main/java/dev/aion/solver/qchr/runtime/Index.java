package dev.aion.solver.qchr.runtime;

import java.util.List;

/** The stored constraints of one name, by a hash of some of their arguments. */
public final class Index {
  private static final int LEAST = 8;

  final int declaration;

  /** Each hash with a bit set above it, so that 0 marks a slot that was never used. */
  private long[] keys = new long[LEAST];

  private Link[] heads = new Link[LEAST];
  private int used;

  Index(int declaration) {
    this.declaration = declaration;
  }

  /** The newest constraint with this hash, or null. */
  public Link first(int hash) {
    return heads[slot(hash | 1L << 32)];
  }

  private int slot(long key) {
    long[] table = keys;
    int mask = table.length - 1;
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 33) & mask;
    while (table[slot] != key && table[slot] != 0) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  /** Sets the newest constraint with this hash, and returns the one that was. */
  Link put(int hash, Link head) {
    long key = hash | 1L << 32;
    int slot = slot(key);
    Link old = heads[slot];
    heads[slot] = head;
    if (keys[slot] == 0) {
      keys[slot] = key;
      if (++used * 2 > keys.length) {
        rebuild();
      }
    }
    return old;
  }

  /** Drops the hashes that no constraint has any longer, and makes room. */
  private void rebuild() {
    long[] oldKeys = keys;
    Link[] oldHeads = heads;
    used = 0;
    for (Link head : oldHeads) {
      used += head == null ? 0 : 1;
    }
    keys = new long[Math.max(LEAST, Integer.highestOneBit(used) * 8)];
    heads = new Link[keys.length];
    for (int at = 0; at < oldKeys.length; at++) {
      if (oldHeads[at] != null) {
        int slot = slot(oldKeys[at]);
        keys[slot] = oldKeys[at];
        heads[slot] = oldHeads[at];
      }
    }
  }

  void collect(List<Constraint> into) {
    for (int at = 0; used > 0 && at < heads.length; at++) {
      for (Link link = heads[at]; link != null; link = link.next) {
        into.add(link.owner);
      }
    }
  }
}
