<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/ctqec</directory>
      <outputDirectory />
      <includes>
        <include>lib/**</include>
        <include>licenses/**</include>
        <include>plugins/ctqec-*.jar</include>
        <include>sdk/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/ctqec/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory />
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>configs/**</include>
        <include>docs/**</include>
      </includes>
      <excludes>
        <exclude>**/results/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
