<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sparket</groupId>
    <artifactId>sparket-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>sparket-examples</artifactId>
  <name>Sparket examples</name>
  <description>Example programs and input files</description>

  <properties>
    <!-- The examples are not API. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sparket</groupId>
      <artifactId>sparket-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>sparket-examples</finalName>
    <plugins>
      <plugin>
        <!-- bin/sparket rebuilds unless this jar is newer than the sources of every module. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <!-- The paths in the docs' snippets start at the repository's root. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <workingDirectory>${project.basedir}/..</workingDirectory>
          <argLine>${test.jvm.flags} ${test.jit.flags} ${test.spark.flags}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <!-- Tests named *IT drive the packaged jar through bin/sparket. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <sparket.version>${project.version}</sparket.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The release archive, made here because it holds the examples. -Dquick leaves it out. -->
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- One short run of javadoc over the public sources of all modules. The internal
                 classes come from the jars, so they are not parsed. -->
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/api"/>
                    <javadoc destdir="${project.build.directory}/api" access="public" encoding="UTF-8"
                             windowtitle="Sparket ${project.version}" doctitle="Sparket ${project.version}"
                             classpathref="maven.compile.classpath" failonerror="true">
                      <fileset dir="${project.basedir}/.." excludes="**/internal/**">
                        <include name="kernels/src/main/java/**/*.java"/>
                        <include name="library/src/main/java/**/*.java"/>
                        <include name="driver/src/main/java/**/*.java"/>
                      </fileset>
                      <arg line="-quiet -notimestamp -Xdoclint:reference -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
                    </javadoc>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>${project.parent.basedir}/config/release.xml</descriptor>
                  </descriptors>
                  <outputDirectory>${project.parent.basedir}/driver/target</outputDirectory>
                  <finalName>sparket-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
