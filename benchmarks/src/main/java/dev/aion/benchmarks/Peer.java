package dev.aion.benchmarks;

import java.util.List;

/**
 * A Java program that Aion is measured beside. It has a public constructor without parameters, and
 * runs in a JVM of its own.
 */
public interface Peer {
  /** Does all of the work anew, and returns the answer as one line. This call is what is timed. */
  String solve(List<String> arguments);
}
