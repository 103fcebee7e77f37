<resources>
<string name="a">a</string>
<string-array name="b"><item>1</item></string-array>
</resources>
