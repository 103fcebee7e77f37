<resources>
<string name="a">a</string>
<array name="b"><item>2</item></array>
</resources>
