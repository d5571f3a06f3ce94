package org.stiefelexplorer.files.internal.arrays;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.stiefelexplorer.files.internal.Archive;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;

/** NumPy's .npz: a zip archive of .npy arrays. Only the headers and the chosen array are unpacked. */
public final class NpzFormat implements Format {
    @Override
    public boolean recognises(FileStart start) {
        return start.has(0, "PK\3\4") || start.has(0, "PK\5\6");
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        return variables(Archive.open(reading));
    }

    private static Variables variables(ZipFile zip) throws IOException {
        if (zip.getEntry("format.npy") != null && zip.getEntry("data.npy") != null) {
            throw new InputException(
                    "This is a sparse matrix from scipy.sparse.save_npz. Save it with scipy.io.mmwrite instead.");
        }
        if (zip.stream().noneMatch(entry -> entry.getName().endsWith(".npy"))) {
            throw new InputException(
                    "This zip archive is neither a workbook nor NumPy's .npz. Unpack it, and open the file inside.");
        }
        Variables variables = new Variables();
        for (ZipEntry entry : zip.stream()
                .filter(candidate -> candidate.getName().endsWith(".npy"))
                .toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                NpyFormat.Header header = NpyFormat.Header.read(in);
                if (header.isNumeric()) {
                    variables.add(
                            entry.getName().substring(0, entry.getName().length() - 4),
                            header.shape(),
                            () -> load(zip, entry));
                } else if (header.holdsObjects()) {
                    variables.addUnread(
                            entry.getName().substring(0, entry.getName().length() - 4));
                }
            }
        }
        return variables;
    }

    private static NumberArray load(ZipFile zip, ZipEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new BufferedInputStream(
                new CheckedInputStream(ByteSource.limited(zip.getInputStream(entry)), checksum))) {
            NumberArray array = NpyFormat.Header.read(in).array(in);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("the checksum does not match");
            }
            return array;
        }
    }
}
