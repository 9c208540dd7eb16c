package dev.fife.benchmarks.kernels;

import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class Scheduler {
    private static final class Packet {
        @Nullable
        Packet next;

        int load;

        Packet(int load) {
            this.load = load;
        }

        int scramble() {
            load = (load * 75 + 74) % 65537;
            return load % 6;
        }

        int split() {
            return (load & 1) == 0 ? 2 : 5;
        }

        int stamp() {
            load++;
            return 0;
        }
    }

    private static final class Task {
        final ToIntFunction<Packet> route;

        @Nullable
        Packet first;

        @Nullable
        Packet last;

        int handled;

        Task(ToIntFunction<Packet> route) {
            this.route = route;
        }

        void send(Packet packet) {
            packet.next = null;
            if (last != null) {
                last.next = packet;
            } else {
                first = packet;
            }
            last = packet;
        }

        Packet receive() {
            Packet packet = Objects.requireNonNull(first);
            first = packet.next;
            if (first == null) {
                last = null;
            }
            handled++;
            return packet;
        }
    }

    private Scheduler() {}

    static long benchmark() {
        ToIntFunction<Packet> scramble = Packet::scramble;
        ToIntFunction<Packet> split = Packet::split;
        ToIntFunction<Packet> stamp = Packet::stamp;
        Task[] tasks = Stream.of(scramble, split, stamp, scramble, split, scramble)
                .map(Task::new)
                .toArray(Task[]::new);
        for (int i = 0; i < 24; i++) {
            tasks[i % 6].send(new Packet(i));
        }
        for (int turn = 0; turn < 400_000; turn++) {
            int ready = 0;
            while (tasks[ready].first == null) {
                ready++;
            }
            Task task = tasks[ready];
            Packet packet = task.receive();
            tasks[task.route.applyAsInt(packet)].send(packet);
        }
        long digest = 0;
        for (Task task : tasks) {
            digest = digest * 31 + task.handled;
        }
        return digest;
    }
}
