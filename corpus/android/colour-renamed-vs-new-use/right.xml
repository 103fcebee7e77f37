<resources>
  <color name="blue">#0000ff</color>
  <color name="link">@color/blue</color>
</resources>
