<project>
  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId>
    <configuration>
      <debug>true</debug>
<<<<<<< left
      <release>17</release>
=======
      <release>21</release>
>>>>>>> right
    </configuration>
  </plugin></plugins></build>
</project>
