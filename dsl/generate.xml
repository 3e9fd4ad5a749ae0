<?xml version="1.0" encoding="UTF-8"?>
<!--
  Every package dev.aion.dsl.ID but the shared ones is a language. This runs the Xtext
  generator for those whose grammar has changed, fails on what ANTLR only warns of, and lists
  each language's classes as services.
-->
<project default="all">
  <dirname property="dsl" file="${ant.file}"/>
  <property name="root" location="${dsl}/.."/>
  <property name="runtime" location="${dsl}/src/main/xtext-gen"/>
  <property name="ide" location="${root}/dsl.ide/src/main/xtext-gen"/>

  <macrodef name="services">
    <attribute name="sources"/>
    <attribute name="classes"/>
    <attribute name="list"/>
    <sequential>
      <local name="names"/>
      <pathconvert property="names" pathsep="${line.separator}">
        <sort>
          <fileset dir="@{sources}" includes="@{classes}" excludes="**/xtext/**"/>
        </sort>
        <packagemapper from="@{sources}/*.java" to="*" handledirsep="true"/>
      </pathconvert>
      <echo file="@{list}" message="${names}${line.separator}"/>
    </sequential>
  </macrodef>

  <target name="all">
    <subant genericantfile="${ant.file}" target="generate" inheritrefs="true">
      <dirset dir="${dsl}/src/main/java/dev/aion/dsl" includes="*" excludes="host xtext"/>
    </subant>
    <services sources="${dsl}/src/main/java" classes="dev/aion/dsl/*/*Language.java"
      list="${runtime}/META-INF/services/dev.aion.dsl.Language"/>
    <services sources="${root}/dsl.ide/src/main/java" classes="dev/aion/dsl/*/ide/*IdeSetup.java"
      list="${ide}/META-INF/services/org.eclipse.xtext.ISetup"/>
  </target>

  <!-- From here on, basedir is one language's package. -->
  <target name="check">
    <basename property="id" file="${basedir}"/>
    <property name="log" location="${dsl}/target/generate-${id}.log"/>
    <property name="stamp" location="${dsl}/target/generate-${id}.stamp"/>
    <condition property="current">
      <and>
        <available file="${runtime}/dev/aion/dsl/${id}"/>
        <available file="${ide}/dev/aion/dsl/${id}"/>
        <uptodate targetfile="${stamp}">
          <srcfiles dir="${basedir}" includes="*.xtext"/>
          <srcfiles file="${dsl}/Generate.mwe2"/>
        </uptodate>
      </and>
    </condition>
  </target>

  <target name="generate" depends="check" unless="current">
    <mkdir dir="${dsl}/target"/>
    <delete file="${stamp}"/>
    <delete dir="${runtime}/dev/aion/dsl/${id}"/>
    <delete dir="${ide}/dev/aion/dsl/${id}"/>
    <makeurl file="${dsl}/Generate.mwe2" property="workflow"/>
    <pathconvert property="file">
      <fileset dir="${basedir}" includes="*.xtext"/>
    </pathconvert>
    <basename property="grammar" file="${file}" suffix=".xtext"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" dir="${dsl}"
      classpathref="maven.compile.classpath" output="${log}" resultproperty="exit">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="${workflow}"/>
      <arg value="--param"/>
      <arg value="rootPath=${root}"/>
      <arg line="--param id=${id} --param grammar=${grammar}"/>
    </java>
    <loadfile srcFile="${log}" property="report"/>
    <fail message="The grammar of ${id} is faulty or ambiguous:${line.separator}${report}">
      <condition>
        <or>
          <not>
            <equals arg1="${exit}" arg2="0"/>
          </not>
          <matches string="${report}" pattern="(warning|error)\(\d+\)"/>
        </or>
      </condition>
    </fail>
    <touch file="${stamp}"/>
  </target>
</project>
