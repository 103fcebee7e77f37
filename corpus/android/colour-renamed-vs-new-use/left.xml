<resources>
  <color name="brand">#0000ff</color>
</resources>
