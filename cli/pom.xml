<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.aion</groupId>
    <artifactId>aion</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cli</artifactId>
  <description>The aion command and its distribution</description>

  <dependencies>
    <dependency>
      <groupId>dev.aion</groupId>
      <artifactId>dsl.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.26.3</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/Finisher.class</exclude>
          </excludes>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/distribution/assembly.xml</descriptor>
              </descriptors>
              <finalName>aion</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="home" location="${project.build.directory}/aion"/>
                <java classname="dev.aion.cli.Finisher" classpathref="maven.runtime.classpath"
                  fork="true" failonerror="true">
                  <arg value="${home}"/>
                </java>
                <delete file="${home}-${project.version}.zip"/>
                <zip destfile="${home}-${project.version}.zip" level="1" encoding="UTF-8">
                  <zipfileset dir="${home}" excludes="bin/aion" prefix="aion-${project.version}"/>
                  <zipfileset dir="${home}" includes="bin/aion" prefix="aion-${project.version}"
                    filemode="755"/>
                  <zipfileset dir="${maven.multiModuleProjectDirectory}"
                    includes="README.md docs/** examples/**" prefix="aion-${project.version}"/>
                  <zipfileset dir="${maven.multiModuleProjectDirectory}/solver/target/api"
                    prefix="aion-${project.version}/api"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The tests start the assembled command, so they run after packaging. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <aion.version>${project.version}</aion.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
