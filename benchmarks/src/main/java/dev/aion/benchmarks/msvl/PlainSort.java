package dev.aion.benchmarks.msvl;

import dev.aion.benchmarks.Peer;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The steps of {@code bubble-sort.msvl} as anyone would write them in Java. It answers with the
 * last number.
 */
public final class PlainSort implements Peer {
  @Override
  public String solve(List<String> arguments) {
    int n = Integer.parseInt(arguments.get(0));
    long[] a = LongStream.range(0, n).map(k -> n - k).toArray();
    for (int i = 0; i < n - 1; i++) {
      for (int j = 0; j < n - 1 - i; j++) {
        if (a[j] > a[j + 1]) {
          long greater = a[j];
          a[j] = a[j + 1];
          a[j + 1] = greater;
        }
      }
    }
    return Long.toString(a[n - 1]);
  }
}
