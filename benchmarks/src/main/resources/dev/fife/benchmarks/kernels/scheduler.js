function send(task, packet) {
  packet.next = null;
  if (task.last !== null) task.last.next = packet;
  else task.first = packet;
  task.last = packet;
}

function receive(task) {
  const packet = task.first;
  task.first = packet.next;
  if (task.first === null) task.last = null;
  task.handled++;
  return packet;
}

function scramble(packet) {
  packet.load = (packet.load * 75 + 74) % 65537;
  return packet.load % 6;
}

const split = (packet) => ((packet.load & 1) === 0 ? 2 : 5);

function stamp(packet) {
  packet.load++;
  return 0;
}

function benchmark() {
  const routes = [scramble, split, stamp, scramble, split, scramble];
  const tasks = routes.map((route) => ({ first: null, last: null, handled: 0, route }));
  for (let i = 0; i < 24; i++) send(tasks[i % 6], { next: null, load: i });
  for (let turn = 0; turn < 400_000; turn++) {
    let ready = 0;
    while (tasks[ready].first === null) ready++;
    const task = tasks[ready];
    const packet = receive(task);
    send(tasks[task.route(packet)], packet);
  }
  return tasks.reduce((digest, task) => digest * 31 + task.handled, 0);
}
