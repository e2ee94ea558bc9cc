<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ctqec</groupId>
    <artifactId>ctqec-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>ctqec-plugins</artifactId>
  <description>What every shipped plugin has in common</description>
  <packaging>pom</packaging>

  <modules>
    <module>codes</module>
    <module>noise</module>
    <module>decoders</module>
    <module>recoveries</module>
    <module>observables</module>
    <module>sectors</module>
    <module>krylov</module>
    <module>exact</module>
    <module>dense</module>
    <module>perturbative</module>
    <module>monte-carlo</module>
  </modules>

  <properties>
    <!-- Ids of the library plugins that a plugin needs, separated by commas. -->
    <plugin.dependencies />
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ctqec</groupId>
      <artifactId>ctqec-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ctqec</groupId>
      <artifactId>ctqec-numerics</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Every run reads a few hundred classes, and inflating them would slow its start. -->
            <compress>false</compress>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Description>${project.description}</Plugin-Description>
              <Plugin-Requires>&gt;=${project.version}</Plugin-Requires>
              <Plugin-Dependencies>${plugin.dependencies}</Plugin-Dependencies>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
