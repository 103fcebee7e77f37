<resources>
  <color name="blue">#0000ff</color>
</resources>
