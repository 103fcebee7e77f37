<project>
  <artifactId>shop</artifactId>
  <modules>
    <module>cart</module>
    <module>till</module>
  </modules>
</project>
