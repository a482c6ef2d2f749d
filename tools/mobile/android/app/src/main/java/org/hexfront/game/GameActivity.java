package org.hexfront.game;

import android.annotation.SuppressLint;
import android.app.NativeActivity;
import android.content.Intent;
import android.graphics.Insets;
import android.os.Build;
import android.os.Bundle;
import android.os.Process;
import android.view.SurfaceHolder;
import android.view.View;
import android.view.WindowInsets;
import android.window.OnBackInvokedDispatcher;

/** Adds what NativeActivity and winit leave out: insets, Back, file pickers and an end. */
public final class GameActivity extends NativeActivity {
    private final Documents documents = new Documents(this);
    /** Null while the game has nothing to draw on. */
    private SurfaceHolder surface;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        getWindow().getDecorView().setOnApplyWindowInsetsListener(GameActivity::reportInsets);
        // Before Android 16, Back reaches the game as a key.
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.BAKLAVA) {
            getOnBackInvokedDispatcher().registerOnBackInvokedCallback(
                    OnBackInvokedDispatcher.PRIORITY_DEFAULT, Native::backInvoked);
        }
    }

    @SuppressWarnings("deprecation")
    private static WindowInsets reportInsets(View window, WindowInsets insets) {
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.R) {
            Insets covered = insets.getInsets(WindowInsets.Type.systemBars() | WindowInsets.Type.displayCutout());
            Native.insetsChanged(covered.left, covered.top, covered.right, covered.bottom);
        } else {
            // These versions keep a full-screen window out of the cut-outs.
            Native.insetsChanged(insets.getSystemWindowInsetLeft(), insets.getSystemWindowInsetTop(),
                    insets.getSystemWindowInsetRight(), insets.getSystemWindowInsetBottom());
        }
        return window.onApplyWindowInsets(insets);
    }

    /** The game calls this from its own thread. */
    public void pickFile() {
        documents.pick();
    }

    /** The game calls this from its own thread. */
    public void offerFile(String name, byte[] bytes) {
        documents.offer(name, bytes);
    }

    @Override
    protected void onActivityResult(int request, int result, Intent answer) {
        documents.onClosed(request, result == RESULT_OK && answer != null ? answer.getData() : null);
    }

    @Override
    public void surfaceCreated(SurfaceHolder holder) {
        surface = holder;
        super.surfaceCreated(holder);
    }

    @Override
    public void surfaceDestroyed(SurfaceHolder holder) {
        surface = null;
        super.surfaceDestroyed(holder);
    }

    /**
     * NativeActivity would wait here for the game to return, but winit never tells the game to.
     * Nor can winit start twice in one process, so the process ends with the activity.
     */
    @Override
    @SuppressLint("MissingSuperCall")
    protected void onDestroy() {
        // Losing its surface suspends the game, and the call returns only when that has saved it.
        if (surface != null) {
            surfaceDestroyed(surface);
        }
        documents.finishWork();
        Process.killProcess(Process.myPid());
    }
}
