<resources>
<string name="a">a</string>
<<<<<<< left
<string-array name="b"><item>1</item></string-array>
=======
<array name="b"><item>2</item></array>
>>>>>>> right
</resources>
