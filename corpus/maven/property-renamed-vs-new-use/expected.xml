<project>
  <properties>
    <version.netty>4.1.0</version.netty>
<<<<<<< left -- pleach: left renamed or removed `netty.version`, right added a use of it
=======
    <codec.version>${netty.version}</codec.version>
>>>>>>> right
  </properties>
</project>
