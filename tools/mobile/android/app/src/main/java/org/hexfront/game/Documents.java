package org.hexfront.game;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import android.webkit.MimeTypeMap;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Files in and out through the Storage Access Framework, which needs no permission. */
final class Documents {
    private static final int PICK = 1;
    private static final int OFFER = 2;
    /** Well short of the time after which Android calls an app unresponsive. */
    private static final int FINISH_SECONDS = 2;

    private final Activity activity;
    /** A document may be on a server, so only this thread touches one. */
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final AtomicBoolean isPickerOpen = new AtomicBoolean();

    Documents(Activity activity) {
        this.activity = activity;
    }

    void pick() {
        if (isPickerOpen.compareAndSet(false, true)) {
            openPicker(new Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"), PICK);
        }
    }

    void offer(String name, byte[] bytes) {
        if (isPickerOpen.compareAndSet(false, true)) {
            worker.execute(() -> askForPlace(name, bytes));
        }
    }

    /** The document is null if the player cancelled. */
    void onClosed(int request, Uri document) {
        isPickerOpen.set(false);
        if (document != null) {
            worker.execute(request == PICK ? () -> read(document) : () -> write(document));
        }
    }

    /** Gives an export that is being written a moment to end. */
    void finishWork() {
        worker.shutdown();
        try {
            worker.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
    }

    private void askForPlace(String name, byte[] bytes) {
        try {
            Files.write(waitingExport(), bytes);
        } catch (IOException error) {
            isPickerOpen.set(false);
            Native.fileNotWritten(name, causeOf(error));
            return;
        }
        String ending = name.substring(name.lastIndexOf('.') + 1);
        String type = MimeTypeMap.getSingleton().getMimeTypeFromExtension(ending);
        Intent intent = new Intent(Intent.ACTION_CREATE_DOCUMENT)
                .setType(type == null ? "application/octet-stream" : type)
                .putExtra(Intent.EXTRA_TITLE, name);
        openPicker(intent, OFFER);
    }

    /** An export waits on disk, because Android may end the process behind the picker. */
    private Path waitingExport() {
        return new File(activity.getCacheDir(), "export").toPath();
    }

    private void openPicker(Intent intent, int request) {
        activity.runOnUiThread(() -> {
            try {
                activity.startActivityForResult(intent.addCategory(Intent.CATEGORY_OPENABLE), request);
            } catch (ActivityNotFoundException missing) {
                isPickerOpen.set(false);
                worker.execute(Native::pickerMissing);
            }
        });
    }

    // A document's provider is another app, and may throw anything.

    private void read(Uri document) {
        String name = nameOf(document);
        try (ParcelFileDescriptor file = activity.getContentResolver().openFileDescriptor(document, "r")) {
            Native.filePicked(name, opened(file).getFd());
        } catch (IOException | RuntimeException error) {
            Native.fileNotRead(name, causeOf(error));
        }
    }

    private void write(Uri document) {
        String name = nameOf(document);
        try {
            byte[] bytes = Files.readAllBytes(waitingExport());
            try (OutputStream file = openEmptied(document)) {
                opened(file).write(bytes);
            }
            Native.fileWritten(name);
        } catch (IOException | RuntimeException error) {
            Native.fileNotWritten(name, causeOf(error));
        }
    }

    /** Plain "w" may leave the end of a longer file in place, but not every provider knows "wt". */
    private OutputStream openEmptied(Uri document) throws IOException {
        try {
            return activity.getContentResolver().openOutputStream(document, "wt");
        } catch (FileNotFoundException | IllegalArgumentException refusal) {
            return activity.getContentResolver().openOutputStream(document, "w");
        }
    }

    private String nameOf(Uri document) {
        String[] columns = {OpenableColumns.DISPLAY_NAME};
        try (Cursor rows = activity.getContentResolver().query(document, columns, null, null, null)) {
            boolean hasName = rows != null && rows.moveToFirst() && !rows.isNull(0);
            return hasName ? rows.getString(0) : document.toString();
        } catch (RuntimeException error) {
            return document.toString();
        }
    }

    private static <T> T opened(T file) throws IOException {
        if (file == null) {
            throw new IOException("the app that holds it has stopped");
        }
        return file;
    }

    private static String causeOf(Exception error) {
        return error.getMessage() == null ? error.toString() : error.getMessage();
    }
}
