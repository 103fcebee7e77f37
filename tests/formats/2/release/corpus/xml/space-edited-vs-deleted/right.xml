<?xml version="1.0"?>
<shelf room="hall">
  <book id="a" pages="10">Alpha</book>
  <book id="b">Beta</book>
</shelf>
