package org.stiefelexplorer.files.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.stiefelexplorer.files.internal.Archive;
import org.stiefelexplorer.files.internal.ByteSource;
import org.stiefelexplorer.files.internal.Content;
import org.stiefelexplorer.files.internal.FileStart;
import org.stiefelexplorer.files.internal.Format;
import org.stiefelexplorer.files.internal.Reading;
import org.stiefelexplorer.problem.InputException;
import org.stiefelexplorer.problem.Limits;

/** Excel's .xlsx and .xlsm, through fastexcel, whose XML parser takes no document types and loads no entities. */
public final class WorkbookFormat implements Format {
    @Override
    public boolean recognises(FileStart start) {
        return start.has(0, "PK\3\4")
                && Stream.of("[Content_Types].xml", "xl/work", "_rels/", "docProps/")
                        .anyMatch(start.text()::contains);
    }

    @Override
    public Content parse(Reading reading) throws IOException {
        Path copy = Archive.copy(reading);
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i)xl/workbook\\w*\\.xml"))) {
                throw new InputException(
                        "This is an Office document or a binary workbook (.xlsb), which is not read. Save the table as .xlsx or CSV, or copy its cells and paste them into the window.");
            }
            requireSizes(zip);
            boolean hasStyles = zip.getEntry("xl/styles.xml") != null;
            return new Workbook(reading.hold(new ReadableWorkbook(copy.toFile(), new ReadingOptions(hasStyles, true))));
        } catch (RuntimeException failure) {
            throw explained(failure);
        }
    }

    /** The sizes that the archive claims are checked first, and then held to, since fastexcel would unpack without end. */
    private static void requireSizes(ZipFile zip) throws IOException {
        List<? extends ZipEntry> parts = zip.stream().toList();
        Limits.requireAtMost(
                "the number of bytes once unpacked",
                (long) parts.stream().mapToDouble(ZipEntry::getSize).sum(),
                ByteSource.LARGEST_BYTES);
        for (ZipEntry part : parts) {
            if (part.getName().contains("sharedStrings")) {
                Limits.requireMemory("this workbook's texts", part.getSize() / 2.0);
            }
            CRC32 checksum = new CRC32();
            try (InputStream in = new CheckedInputStream(ByteSource.limited(zip.getInputStream(part)), checksum)) {
                in.skipNBytes(part.getSize());
                if (in.read() >= 0 || checksum.getValue() != part.getCrc()) {
                    throw new ZipException("a part does not have its stated size or checksum");
                }
            }
        }
    }

    static RuntimeException explained(RuntimeException failure) {
        return failure instanceof InputException || failure instanceof CancellationException
                ? failure
                : new InputException(
                        "The workbook is damaged, or saved in a way that is not read. Save it again as .xlsx, or the sheet as CSV.",
                        failure);
    }
}
