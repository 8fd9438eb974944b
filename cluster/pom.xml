<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>sapwalk</groupId>
    <artifactId>sapwalk</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>sapwalk-cluster</artifactId>
  <description>Batches on Apache Spark.</description>

  <properties>
    <program.jar>sapwalk-cluster.jar</program.jar>
    <program.main>sapwalk.cluster.internal.Main</program.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sapwalk</groupId>
      <artifactId>sapwalk-runs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- Logging is Spark's. Libraries that Spark also has move aside, so that its versions do not matter. -->
          <artifactSet>
            <excludes>
              <exclude>org.apache.logging.log4j:*</exclude>
            </excludes>
          </artifactSet>
          <relocations>
            <relocation>
              <pattern>com.fasterxml</pattern>
              <shadedPattern>sapwalk.internal.shaded.com.fasterxml</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.yaml</pattern>
              <shadedPattern>sapwalk.internal.shaded.org.yaml</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons</pattern>
              <shadedPattern>sapwalk.internal.shaded.org.apache.commons</shadedPattern>
            </relocation>
            <relocation>
              <pattern>it.unimi</pattern>
              <shadedPattern>sapwalk.internal.shaded.it.unimi</shadedPattern>
            </relocation>
            <relocation>
              <pattern>picocli</pattern>
              <shadedPattern>sapwalk.internal.shaded.picocli</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
      <plugin>
        <!-- A Spark installation for the tests, from Maven's jars. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <excludeGroupIds>sapwalk,fr.irit,org.jfree,de.erichseifert,info.picocli,it.unimi</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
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
</project>
