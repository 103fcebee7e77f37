<project>
  <artifactId>shop</artifactId>
</project>
