package dev.fife.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.heap.Backup;
import dev.fife.vm.heap.page.Ids;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;

final class BackupTest extends StoreTest {
    @OnBothEngines
    void aBackupMovesAStoreWithItsHistoryTagsAndDraftsToTheOtherDatabase(Engine engine) throws IOException {
        create(engine);
        run("in root var n = 1; in root proc twice() -> int { 2 * n }");
        store.history().tag("one");
        run("@n = 21");
        store.drafts().save("d", "Draft", "text", new long[] {Ids.ROOT}, 0);
        String identity = store.identity();
        String target = (engine == Engine.H2 ? Engine.POSTGRES : Engine.H2).newAddress(scratch);

        assertThat(restore(backup(), target)).isEqualTo(2);

        open(target);
        assertThat(store.identity()).isEqualTo(identity);
        assertThat(store.drafts().find("d").links()).containsExactly(Ids.ROOT);
        assertThat(run("print(@twice())")).isEqualTo("42");
        store.history().revert(store.history().resolve("one"));
        assertThat(run("print(@twice())")).isEqualTo("2");
        assertSound();
    }

    @OnBothEngines
    void aBackupIsOfOneMomentWhateverIsCommittedAndCollectedMeanwhile(Engine engine) throws IOException {
        create(engine);
        run("in root let numbers = filled(60000, 0).map(n => [random()]); in root var tail = [1]");
        run("@tail = [2]");
        AtomicBoolean disturbed = new AtomicBoolean();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                super.write(bytes, from, length);
                if (size() > 1000 && !disturbed.getAndSet(true)) {
                    run("root.drop(\"numbers\"); root.drop(\"tail\")");
                    assertThat(Nodes.collectAll(store).objects()).isGreaterThan(60000);
                }
            }
        };
        store.upkeep().backup(out);
        String target = Engine.H2.newAddress(scratch);
        restore(out.toByteArray(), target);

        assertThat(disturbed).isTrue();
        open(target);
        assertThat(run("print((@numbers.size(), @tail))")).isEqualTo("(60000, [2])");
        assertSound();
    }

    @OnBothEngines
    void aRestoreNeverOverwritesAStore(Engine engine) throws IOException {
        create(engine);
        byte[] backup = backup();
        run("in root let precious = 1");

        assertThatThrownBy(() -> restore(backup, address)).hasMessage(Backup.OCCUPIED);
        assertThat(run("print(@precious)")).isEqualTo("1");
    }

    @OnBothEngines
    void aDamagedBackupRestoresNothing(Engine engine) throws IOException {
        create(Engine.H2);
        run("in root let numbers = filled(500, 0).map(n => random())");
        byte[] backup = backup();
        String target = engine.newAddress(scratch);
        Random random = new Random(1);
        for (int i = 0; i < 6; i++) {
            byte[] flipped = backup.clone();
            flipped[i == 0 ? backup.length - 1 : random.nextInt(20, backup.length)] ^= 16;
            byte[] cut = Arrays.copyOf(backup, i == 0 ? backup.length - 1 : random.nextInt(12, backup.length));
            assertThatThrownBy(() -> restore(flipped, target)).hasMessageContaining("damaged or cut short");
            assertThatThrownBy(() -> restore(cut, target)).hasMessageContaining("damaged or cut short");
        }

        assertThat(restore(backup, target)).isEqualTo(1);
    }

    private byte[] backup() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.upkeep().backup(out);
        return out.toByteArray();
    }

    private static long restore(byte[] backup, String target) throws IOException {
        return Backup.restore(new ByteArrayInputStream(backup), () -> Engine.pages(target));
    }
}
