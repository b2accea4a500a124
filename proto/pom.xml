<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.maxbalance</groupId>
    <artifactId>maxbalance-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>maxbalance-proto</artifactId>
  <description>The maxbalance.v1 API</description>

  <dependencies>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.ascopes</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <version>3.10.3</version>
        <configuration>
          <protocVersion>${protobuf.version}</protocVersion>
          <failOnMissingSources>false</failOnMissingSources>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>python</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <!-- Code from this protoc loads in protobuf 3.21 and in the newest. A later one's refuses an older runtime. -->
              <protocVersion>3.21.12</protocVersion>
              <includes>
                <include>maxbalance/v1/*.proto</include>
              </includes>
              <javaEnabled>false</javaEnabled>
              <pythonEnabled>true</pythonEnabled>
              <outputDirectory>${project.basedir}/../python/src</outputDirectory>
              <registerAsCompilationRoot>false</registerAsCompilationRoot>
              <incrementalCompilation>false</incrementalCompilation>
            </configuration>
          </execution>
          <!-- The old protoc's type hints are not valid Python for a field that is called "self". -->
          <execution>
            <id>python-types</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <includes>
                <include>maxbalance/v1/*.proto</include>
              </includes>
              <javaEnabled>false</javaEnabled>
              <pythonStubsEnabled>true</pythonStubsEnabled>
              <outputDirectory>${project.basedir}/../python/src</outputDirectory>
              <registerAsCompilationRoot>false</registerAsCompilationRoot>
              <incrementalCompilation>false</incrementalCompilation>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
