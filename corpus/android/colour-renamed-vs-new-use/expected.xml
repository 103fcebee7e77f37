<resources>
  <color name="brand">#0000ff</color>
<<<<<<< left -- pleach: `blue` is now `brand`
=======
  <color name="link">@color/blue</color>
>>>>>>> right
</resources>
