<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sparket</groupId>
    <artifactId>sparket-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>sparket-kernels</artifactId>
  <name>Sparket kernels</name>
  <description>Gates, the planner, vector kernels and the in-process simulator</description>

  <properties>
    <!-- Using an incubator module always draws a warning, so warnings cannot be fatal here. -->
    <warnings.policy>-Xlint:-options</warnings.policy>
    <float.sources>${project.build.directory}/generated-sources/float</float.sources>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- Package f32 is package f64 with its number type replaced: one source for both. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${float.sources}" encoding="UTF-8">
                  <fileset dir="src/main/java" includes="**/f64/*.java"/>
                  <filtermapper>
                    <replacestring from="f64" to="f32"/>
                  </filtermapper>
                  <filterchain>
                    <tokenfilter>
                      <filetokenizer/>
                      <replacestring from="f64" to="f32"/>
                      <replacestring from="DoubleVector" to="FloatVector"/>
                      <replacestring from="DoubleBuffer" to="FloatBuffer"/>
                      <replaceregex pattern="/\*real\*/\s+double" replace="float" flags="g"/>
                      <replaceregex pattern="/\*real\*/\s+Double" replace="Float" flags="g"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${float.sources}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <!-- The other modules reuse the reference simulator and the contract suite. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Left out when -Dtest names the tests to run. -->
      <id>other-jvms</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- A JVM runs one vector width, so each width needs its own. -->
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>launcher-flags</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>KernelAllocationTest</test>
                  <reportNameSuffix>launcher</reportNameSuffix>
                  <argLine>${test.jvm.flags} ${test.jit.flags}
                    -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0</argLine>
                </configuration>
              </execution>
              <execution>
                <!-- As in a program that embeds the library and tunes nothing. -->
                <id>default-flags</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>KernelAllocationTest</test>
                  <reportNameSuffix>default</reportNameSuffix>
                  <argLine>${test.jvm.flags}</argLine>
                </configuration>
              </execution>
              <execution>
                <id>vectors-128</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>EngineContractTest$Vector*</test>
                  <argLine>${test.jvm.flags} ${test.jit.flags} -Dsparket.test.otherWidth=true</argLine>
                  <reportNameSuffix>128</reportNameSuffix>
                  <systemPropertyVariables>
                    <sparket.vectorBits>128</sparket.vectorBits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>vectors-256</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>EngineContractTest$Vector*</test>
                  <argLine>${test.jvm.flags} ${test.jit.flags} -Dsparket.test.otherWidth=true</argLine>
                  <reportNameSuffix>256</reportNameSuffix>
                  <systemPropertyVariables>
                    <sparket.vectorBits>256</sparket.vectorBits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>vectors-512</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>EngineContractTest$Vector*</test>
                  <argLine>${test.jvm.flags} ${test.jit.flags} -Dsparket.test.otherWidth=true</argLine>
                  <reportNameSuffix>512</reportNameSuffix>
                  <systemPropertyVariables>
                    <sparket.vectorBits>512</sparket.vectorBits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
