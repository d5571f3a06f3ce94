package org.stiefelexplorer.files.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** The file system's failures in plain words. */
public final class FileErrors {
    private FileErrors() {}

    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission was denied.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "A file is in the way of a folder of that name.";
        }
        if (failure instanceof EOFException) {
            return "The file is cut short: it ends in the middle of its data.";
        }
        if (failure instanceof ZipException) {
            return "The compressed data is damaged or cut short (" + failure.getMessage() + ").";
        }
        return (failure instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : failure.getMessage())
                + ".";
    }
}
