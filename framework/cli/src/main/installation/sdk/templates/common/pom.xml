<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>@id@</artifactId>
  <version>0.1.0</version>
  <description>A ctqec plugin</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <ctqec.version>@version@</ctqec.version>
    <ctqec.lib>${project.basedir}/lib</ctqec.lib>
    <pf4j.version>3.16.1</pf4j.version>
  </properties>

  <dependencies>
    <!-- ctqec is on no public repository, so its two JARs travel with this project. -->
    <dependency>
      <groupId>org.ctqec</groupId>
      <artifactId>ctqec-api</artifactId>
      <version>${ctqec.version}</version>
      <scope>system</scope>
      <systemPath>${ctqec.lib}/ctqec-api-${ctqec.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.ctqec</groupId>
      <artifactId>ctqec-testkit</artifactId>
      <version>${ctqec.version}</version>
      <scope>system</scope>
      <systemPath>${ctqec.lib}/ctqec-testkit-${ctqec.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.pf4j</groupId>
      <artifactId>pf4j</artifactId>
      <version>${pf4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <!-- Writes META-INF/extensions.idx, the list of the classes marked @Extension. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.pf4j</groupId>
              <artifactId>pf4j</artifactId>
              <version>${pf4j.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Description>${project.description}</Plugin-Description>
              <Plugin-Requires>&gt;=${ctqec.version}</Plugin-Requires>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
