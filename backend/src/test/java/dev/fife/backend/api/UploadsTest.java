package dev.fife.backend.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.backend.http.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class UploadsTest {
    private static String add(Uploads uploads) throws IOException {
        return uploads.add("a.csv", new ByteArrayInputStream(new byte[] {'a'}));
    }

    @Test
    void aLaterPreviewEndsAnEarlierOneButOnlyADiscardEndsAnImport() throws IOException {
        try (Uploads uploads = new Uploads()) {
            String id = add(uploads);
            Uploads.Upload upload = uploads.find(id);
            Runnable preview = upload.takeTurn(true);
            Runnable importing = upload.takeTurn(false);
            upload.takeTurn(true).run();
            assertThatThrownBy(preview::run).isInstanceOf(Refusal.class);
            importing.run();

            uploads.discard(id);
            assertThatThrownBy(importing::run).hasMessageContaining("cancelled");
            assertThat(upload.file).doesNotExist();
        }
    }

    @Test
    void abandonedFilesDoNotPileUp() throws IOException {
        List<Path> files = new ArrayList<>();
        try (Uploads uploads = new Uploads()) {
            for (int i = 0; i < 20; i++) {
                files.add(uploads.find(add(uploads)).file);
            }
            assertThat(files.stream().filter(Files::exists)).containsExactlyElementsOf(files.subList(4, 20));
        }
        assertThat(files).noneMatch(Files::exists);
    }
}
