package org.stiefelexplorer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailedOutputTest {
    private static final class FullDisk extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            throw new IOException("No space left on device");
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --family cycle --m 5",
                "solve --family cycle --m 5 --json",
                "solve --family indefinite --n 3 --m 2 --schemes none",
                "sweep --n 3 --m 2 --instances 1 --samples 2",
                "tight --m 2",
                "tight --m 2 --json",
                "guarantees --n 3 --m 2",
                "--help",
                "--version"
            })
    void outputEndsItsLastLineOrFailsTheCommandWithTheCause(String line) {
        StringWriter err = new StringWriter();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Commands.run(Plain.writer(out, UTF_8), new PrintWriter(err), line.split(" ", -1)))
                .isZero();
        assertThat(out.toString(UTF_8)).endsWith("\n");

        assertThat(Commands.run(Plain.writer(new FullDisk(), UTF_8), new PrintWriter(err), line.split(" ", -1)))
                .isEqualTo(Commands.BAD_INPUT);
        assertThat(err.toString()).contains("The output could not be written: No space left on device.");
    }
}
