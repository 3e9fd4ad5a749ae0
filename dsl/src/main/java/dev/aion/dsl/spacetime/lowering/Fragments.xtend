package dev.aion.dsl.spacetime.lowering

import java.util.List

/** The shapes of a process's expressions in Java. */
class Fragments {
  /** The generated class that holds the library's classes. */
  public static val LIBRARY = "StrategyLibrary"

  /** The generated class whose `out` stands for `System.out`; the names are as long. */
  public static val OUTPUT = "Stdout"

  static val TRUTH = "dev.aion.solver.spacetime.lattice.Truth"
  static val LATTICE = "dev.aion.solver.spacetime.lattice.Lattice"

  /** Operands to a Java method, whose size is limited. */
  static val CHUNK = 200

  private new() {}

  def static String type(String name, boolean library) '''«IF library»«LIBRARY».«ENDIF»«name»'''

  def static String arguments(List<String> values) '''(«String.join(", ", values)»)'''

  def static String creation(String type, boolean diamond, String arguments) '''new «type»«IF diamond»<>«ENDIF»«arguments»'''

  /** The lattice's element for a value; without one, its bottom. */
  def static String element(String type, String value) '''new «type»(«value»)'''

  def static String top(String type) {
    val generics = if (type.contains("<")) type.indexOf("<") else type.length
    '''«type.substring(0, generics)».«type.substring(generics)»top()'''
  }

  def static String path(String head, List<String> members) '''«head»«FOR each : members».«each»«ENDFOR»'''

  def static String number(int value) '''(«value»)'''

  def static String assignment(String field, String value) '''«field» = «value»'''

  def static String unshared(String value) '''«LATTICE».unshared(«value»)'''

  def static String tell(String variable, String value) '''«variable».join(«value»)'''

  def static String constant(String word) '''«TRUTH».«word.toUpperCase(java.util.Locale.ROOT)»'''

  def static String truth(String value) '''«TRUTH».of(«value»)'''

  def static String holds(String truth) '''«truth» == «TRUTH».TRUE'''

  def static String not(String truth) '''«truth».not()'''

  def static String relation(String left, String operator, String right) {
    if (operator == "|=") '''«left».entails(«right»)'''
    else '''«LATTICE».«IF operator == "=="»equal«ELSE»exceeds«ENDIF»(«left», «right»)'''
  }

  /** It groups to the right. A long one is cut into links, each a class with its own constants. */
  def static String junction(List<String> operands, List<String> operators) {
    val size = operators.size
    if (size <= CHUNK) return nested(operands, operators, 0, operands.get(size))
    val links = (0 .. (size - 1) / CHUNK).map[link(nested(operands, operators, it * CHUNK, "rest$"))]
    '''«TRUTH».chain(«operands.get(size)», «links.join(", ")»)'''
  }

  private def static String link(String body) '''new «TRUTH».Link() { public «TRUTH» before(«TRUTH» rest$) { return «body»; } }'''

  private def static String nested(List<String> operands, List<String> operators, int from, String last) {
    val range = from ..< Math.min(operators.size, from + CHUNK)
    '''«FOR at : range»«operands.get(at)».«operators.get(at)»(«ENDFOR»«last»«FOR at : range»)«ENDFOR»'''
  }

  /** A literal in ASCII, for any text. */
  def static String quote(String text) '''"«FOR each : text.toCharArray»«escape(each)»«ENDFOR»"'''

  private def static String escape(char it) {
    if (it > 126) String.format("\\" + "u%04x", it as int)
    else if (it < 32 || "\"\\".indexOf(it) >= 0) String.format("\\%03o", it as int)
    else String.valueOf(it)
  }
}
