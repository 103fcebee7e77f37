<project>
  <build>
    <plugins>
      <plugin><artifactId>compiler</artifactId></plugin>
    </plugins>
  </build>
</project>
