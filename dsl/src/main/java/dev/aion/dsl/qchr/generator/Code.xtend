package dev.aion.dsl.qchr.generator

import java.util.List

/** The shapes of Java's expressions and simple statements. Every argument is Java already. */
class Code {
  private new() {}

  def static String invoke(String method, String... arguments) { invoke(method, arguments.toList) }

  def static String invoke(String method, List<String> arguments) '''«method»(«arguments.join(", ")»)'''

  def static String construct(String type, List<String> arguments) '''new «invoke(type, arguments)»'''

  def static String array(List<String> elements) '''new Object[] {«elements.join(", ")»}'''

  def static String element(String array, int at) '''«array»[«at»]'''

  def static String member(String owner, String name) '''«owner».«name»'''

  def static String infix(String left, String operator, String right) '''(«left» «operator» «right»)'''

  def static String not(String condition) '''!(«condition»)'''

  def static String either(String condition, String yes, String no) '''(«condition» ? «yes» : «no»)'''

  def static String cast(String type, String value) '''((«type») «value»)'''

  def static String isA(String value, String type) '''(«value» instanceof «type»)'''

  def static String quoted(String letters) '''"«letters»"'''

  def static String integer(long value) '''(«value»L)'''

  def static String parameter(String type, String name) '''«type» «name»'''

  def static String declare(String type, String name, String value) '''«type» «name» = «value»;'''

  def static String perform(String expression) '''«expression»;'''

  def static String when(String condition) '''if («condition»)'''

  def static String when(String condition, String statement) '''if («condition») «statement»'''

  def static String returning(String value) '''return «value»;'''
}
