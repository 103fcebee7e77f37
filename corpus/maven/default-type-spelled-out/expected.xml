<project>
  <dependencies>
<<<<<<< left -- pleach: both sides added `project.dependencies.dependency org.shop cart`, differently: left has `…artifactId>cart</artifactId><version>3</version></dependency…`, right `…artifactId>cart</artifactId><type>jar</type><version>4</vers…`
    <dependency><groupId>org.shop</groupId><artifactId>cart</artifactId><version>3</version></dependency>
=======
    <dependency><groupId>org.shop</groupId><artifactId>cart</artifactId><type>jar</type><version>4</version></dependency>
>>>>>>> right
    <dependency><groupId>org.shop</groupId><artifactId>core</artifactId></dependency>
  </dependencies>
</project>
