<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aion</groupId>
    <artifactId>aion</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solver</artifactId>
  <description>Models, engines and result writers: a plain library</description>

  <properties>
    <!-- The packages that the bundle exports to all, and that have Javadoc. -->
    <solver.api>dev.aion.solver,dev.aion.solver.report,dev.aion.solver.stream,dev.aion.solver.stream.model,dev.aion.solver.stream.automaton,dev.aion.solver.stream.export,dev.aion.solver.msvl,dev.aion.solver.msvl.model,dev.aion.solver.spacetime.lattice,dev.aion.solver.spacetime.queue,dev.aion.solver.spacetime.runtime,dev.aion.solver.spacetime.store</solver.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>de.uni-freiburg.informatik.ultimate</groupId>
      <artifactId>smtinterpol</artifactId>
      <version>2.5-1388-ga5a4ab0c</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <!-- No constraint needs these, and SLF4J would bring an open version range. -->
      <exclusions>
        <exclusion>
          <groupId>args4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apfloat</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jheaps</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/api"/>
                <javadoc destdir="${project.build.directory}/api" packagenames="${solver.api}"
                  sourcepath="${project.build.sourceDirectory}" classpathref="maven.compile.classpath"
                  encoding="UTF-8" docencoding="UTF-8" access="public" doctitle="Aion ${project.version}"
                  failonerror="true" additionalparam="-quiet -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
