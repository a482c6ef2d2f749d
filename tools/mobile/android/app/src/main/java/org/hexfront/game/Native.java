package org.hexfront.game;

/** What Java tells the game. The Rust side is in src/app/platform. */
final class Native {
    static {
        // NativeActivity loads the library too, but in a way that hides it from these methods.
        System.loadLibrary("hexfront");
    }

    private Native() {}

    /** In pixels. */
    static native void insetsChanged(int left, int top, int right, int bottom);

    static native void backInvoked();

    // Each of the rest waits until the game has started, so the UI thread must not call them.

    /** Reads the file before it returns, and leaves the descriptor open. */
    static native void filePicked(String name, int descriptor);

    static native void fileNotRead(String name, String cause);

    static native void fileWritten(String name);

    static native void fileNotWritten(String name, String cause);

    static native void pickerMissing();
}
