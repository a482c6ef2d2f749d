<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">Hexfront</string>
    <color name="night">#101417</color>

    <style name="Hexfront" parent="@android:style/Theme.Material.NoActionBar.Fullscreen">
        <item name="android:windowBackground">@color/night</item>
        <item name="android:navigationBarColor">@color/night</item>
    </style>
</resources>
