<?xml version="1.0" encoding="utf-8"?>
<!-- Gradle accepts `package` as long as it equals the namespace, and aapt needs it. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.hexfront.game">

    <!-- Vulkan where there is any, and otherwise OpenGL ES 3. -->
    <uses-feature android:name="android.hardware.vulkan.version" android:version="0x400003" android:required="false" />
    <uses-feature android:glEsVersion="0x00030000" android:required="true" />

    <application
        android:allowBackup="true"
        android:appCategory="game"
        android:icon="@mipmap/ic_launcher"
        android:label="@string/app_name"
        android:theme="@style/Hexfront">

        <!-- The game lays itself out again on any of these changes, so none restarts it. -->
        <activity
            android:name="org.hexfront.game.GameActivity"
            android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|density|fontScale|locale|layoutDirection|keyboard|keyboardHidden|navigation|uiMode|mcc|mnc|touchscreen|colorMode|fontWeightAdjustment|grammaticalGender"
            android:exported="true"
            android:launchMode="singleTask"
            android:screenOrientation="fullUser">

            <meta-data android:name="android.app.lib_name" android:value="hexfront" />

            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
    </application>
</manifest>
