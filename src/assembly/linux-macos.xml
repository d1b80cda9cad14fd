<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip for Linux and macOS. The modes are fixed, so that the builder's umask leaves no mark. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-macos</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>fugax</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/fugax.jar</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>*.md</include>
        <include>NOTICE</include>
        <include>docs/**</include>
        <include>samples/**</include>
      </includes>
      <excludes>
        <exclude>samples/*.sh</exclude>
        <exclude>samples/*/target/**</exclude>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
