<manifest xmlns:android="http://schemas.android.com/apk/res/android">
<<<<<<< left
  <uses-sdk android:minSdkVersion="21" />
=======
  <uses-sdk android:minSdkVersion="24" />
>>>>>>> right
  <application />
</manifest>
